package dev.sojourn.internal.copy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The twins of one copy that are still to be filled.
 *
 * <p>Most are filled at the first try. A hash table, a sorted collection or a record runs the
 * user's code on its parts as it is built, so it is postponed until those are whole.
 */
final class Backlog {
  /** Each mends one more layer of tables within keys. Keys whose hashes wander never come right. */
  private static final int MOST_AUDITS = 8;

  private final Twins twins;
  private final IntConsumer filler;
  private final List<Integer> retried = new ArrayList<>();
  private int[] untried = new int[16];
  private int head;
  private int tail;

  /** Numbers, by the order in which they were reached. */
  private NavigableMap<Integer, Integer> postponed = new TreeMap<>();

  private Set<@Nullable Object> unfinished = Collections.emptySet();
  private boolean retrying;
  private boolean lastResort;

  Backlog(Twins twins, IntConsumer filler) {
    this.twins = twins;
    this.filler = filler;
  }

  void add(int number) {
    if (tail == untried.length) {
      untried = Arrays.copyOf(untried, 2 * tail);
    }
    untried[tail++] = number;
  }

  void postpone(int number) {
    if (unfinished.isEmpty()) {
      unfinished = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    unfinished.add(twins.get(number));
    postponed.put(twins.index.order(number), number);
  }

  /** Fills them all, and gives 0; or else the number of one that cannot be filled. */
  int work() {
    tryNew();
    for (int audits = 0; !postponed.isEmpty(); ) {
      boolean progress = retry();
      if (!progress && lastResort) {
        return Objects.requireNonNull(postponed.firstEntry()).getValue();
      }
      lastResort = !progress;
      if (postponed.isEmpty() && retried.size() > 1 && audits++ < MOST_AUDITS) {
        audit();
      }
    }
    return 0;
  }

  boolean isRetrying() {
    return retrying;
  }

  /** Whether these twins are whole, so that the user's code may look at them. */
  boolean areReady(@Nullable Object... parts) {
    return retrying
        && head == tail
        && (lastResort || Arrays.stream(parts).noneMatch(unfinished::contains));
  }

  /** Whether waiting has stopped helping, as it does where postponed objects hold each other. */
  boolean isLastResort() {
    return lastResort && head == tail;
  }

  private void tryNew() {
    retrying = false;
    while (head < tail) {
      filler.accept(untried[head++]);
    }
  }

  /** A key may have been hashed while something deep within it was still postponed. */
  private void audit() {
    for (int number : retried) {
      if (!twins.index.classOf(number).copier.isSound(Objects.requireNonNull(twins.get(number)))) {
        postpone(number);
      }
    }
  }

  /** The last found go first, since they tend to be the parts of the others. */
  private boolean retry() {
    NavigableMap<Integer, Integer> round = postponed;
    postponed = new TreeMap<>();
    int known = twins.count();
    boolean progress = false;
    for (int number : round.descendingMap().values()) {
      retrying = true;
      filler.accept(number);
      if (!postponed.containsKey(twins.index.order(number))) {
        unfinished.remove(twins.get(number));
        retried.add(number);
        progress = true;
      }
      tryNew();
    }
    return progress || twins.count() > known;
  }
}
