package dev.sojourn.internal.copy;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The objects that the copies of one run have met, numbered from 1, and the number to which each of
 * their references last led. Most of a run stays in place from one copy to the next, and finding
 * that a reference leads where it did is far cheaper than looking its object up.
 *
 * <p>An object's first identity hash costs more than copying it, and most classes have few objects
 * in a run. So those of a class are chained, and are hashed only once there are many.
 */
public final class ObjectIndex {
  /** For a reference that has no link of its own. */
  static final int SPARE_LINK = 0;

  private static final int FEW = 32;
  private static final int SPARE = 16;
  private static final int[] NO_TABLE = {};
  private static final int CROWDED = -1;

  // What is noted of each object.
  private static final int END_OF_LINKS = 0;
  private static final int PREVIOUS = 1;
  private static final int RANK = 2;
  private static final int HOLDER = 3;
  private static final int ORDER = 4;
  private static final int NOTES = 5;

  /** How many constants were known when it was begun. None of those is in it. */
  final int constants;

  /** Null where a number is not in use. */
  @Nullable Object[] objects;

  /** Guesses, which are checked before they are used. Each object has a stretch of them. */
  int[] links;

  private KnownClass[] classes;
  private int[] notes;
  private int last;

  /** By class: the end of its chain, 0, or {@link #CROWDED}. */
  private int[] chains;

  /** Open addressing. Numbers are cheaper to store than references, which the collector tracks. */
  private int[] table = NO_TABLE;

  private int hashed;

  /** Whether its arrays are still those of the index that it came from. */
  private boolean isBorrowed;

  ObjectIndex(int expected, KnownClasses known) {
    int room = expected + expected / 8 + SPARE;
    constants = known.constants.size();
    objects = new Object[room];
    classes = new KnownClass[room];
    links = new int[4 * room];
    notes = new int[NOTES * room];
    chains = new int[known.size()];
    notes[END_OF_LINKS] = SPARE_LINK + 1;
  }

  /** The index of a copy, whose objects have the numbers and links of their originals. */
  ObjectIndex(ObjectIndex source, @Nullable Object[] twins) {
    constants = source.constants;
    objects = twins;
    links = source.links;
    classes = source.classes;
    notes = source.notes;
    last = source.last;
    chains = source.chains.clone();
    isBorrowed = true;
  }

  /**
   * Call it before use. Most copies are never copied, so they put this off. The source may since
   * have added numbers and changed links, but what else is read here it never changes.
   */
  ObjectIndex open() {
    if (isBorrowed) {
      isBorrowed = false;
      objects = Arrays.copyOf(objects, last + SPARE);
      classes = Arrays.copyOf(classes, objects.length);
      notes = Arrays.copyOf(notes, NOTES * objects.length);
      links = Arrays.copyOf(links, endOfLinks(last) + 4 * SPARE);
      for (int link = 0; link < links.length; link++) {
        links[link] = links[link] > last ? 0 : links[link];
      }
      for (int number = 1; number <= last; number++) {
        // The twin of one of the JDK's values may be of another class.
        Object object = objects[number];
        if (classes[number].routine == null
            && object != null
            && object.getClass() != classes[number].type) {
          objects[number] = null;
        }
      }
    }
    return this;
  }

  Object object(int number) {
    return Objects.requireNonNull(objects[number]);
  }

  int last() {
    return last;
  }

  KnownClass classOf(int number) {
    return classes[number];
  }

  /** Notes from which object the present copy came to this one, and in what order. */
  void reached(int number, int holder, int order) {
    notes[NOTES * number + HOLDER] = holder;
    notes[NOTES * number + ORDER] = order;
  }

  /** It is 0 for the root. */
  int holder(int number) {
    return notes[NOTES * number + HOLDER];
  }

  int order(int number) {
    return notes[NOTES * number + ORDER];
  }

  /** Its links begin where those of the number before end. */
  int endOfLinks(int number) {
    return notes[NOTES * number + END_OF_LINKS];
  }

  /** The number of an object of this class, or 0. */
  int find(Object object, KnownClass type) {
    int number = type.number < chains.length ? chains[type.number] : 0;
    if (number == CROWDED) {
      makeRoom();
      return table[place(object)];
    }
    while (number != 0 && objects[number] != object) {
      number = notes[NOTES * number + PREVIOUS];
    }
    return number;
  }

  /** Numbers an object that {@link #find} has just missed. */
  int add(Object object, KnownClass known) {
    int type = known.number;
    int end = endOfLinks(last) + known.copier.references(object);
    int number = ++last;
    if (number == objects.length || end > links.length || type >= chains.length) {
      grow(type, end);
    }
    objects[number] = object;
    classes[number] = known;
    notes[NOTES * number + END_OF_LINKS] = end;
    int previous = chains[type];
    if (previous != CROWDED) {
      int rank = notes[NOTES * previous + RANK] + 1;
      notes[NOTES * number + PREVIOUS] = previous;
      notes[NOTES * number + RANK] = rank;
      chains[type] = rank > FEW ? CROWDED : number;
      // It is built again when it is next needed.
      table = rank > FEW ? NO_TABLE : table;
    } else {
      table[place(object)] = number;
      hashed++;
    }
    return number;
  }

  private void grow(int type, int end) {
    if (type >= chains.length) {
      chains = Arrays.copyOf(chains, type + 1);
    }
    if (end > links.length) {
      links = Arrays.copyOf(links, Math.max(end, 2 * links.length));
    }
    if (last == objects.length) {
      objects = Arrays.copyOf(objects, 2 * objects.length);
      classes = Arrays.copyOf(classes, objects.length);
      notes = Arrays.copyOf(notes, 2 * notes.length);
    }
  }

  /** Leaves the table with all objects of the crowded classes, and room for one more. */
  private void makeRoom() {
    if (2 * hashed >= table.length) {
      table = new int[4 * Integer.highestOneBit(objects.length)];
      hashed = 0;
      for (int number = 1; number <= last; number++) {
        Object object = objects[number];
        if (object != null && chains[classes[number].number] == CROWDED) {
          table[place(object)] = number;
          hashed++;
        }
      }
    }
  }

  /** Where an object is in the table, or would go. Identity hashes are random in their low bits. */
  private int place(Object object) {
    int mask = table.length - 1;
    int place = System.identityHashCode(object) & mask;
    while (table[place] != 0 && objects[table[place]] != object) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
