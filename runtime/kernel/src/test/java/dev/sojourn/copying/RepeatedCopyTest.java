package dev.sojourn.copying;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.internal.copy.Constants;
import dev.sojourn.internal.copy.DeepCopy;
import dev.sojourn.internal.copy.ObjectIndex;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is remembered from one copy to the next must never show in the result. */
class RepeatedCopyTest {
  /** Has primitives of every width, which the JVM packs between the references. */
  static class Cell {
    boolean flag;
    Object left;
    char letter;
    long wide;
    String name;
  }

  static final class Fork extends Cell {
    byte small;
    float part;
    Object right;
    short medium;
    double real;
  }

  record Pair(Object first, Object second) {}

  private record Graph(Object[] root, ObjectIndex index) {}

  private final SplittableRandom random = new SplittableRandom(1);
  private final Constants constants = new Constants();

  @Test
  void graphsThatChangeBetweenCopiesAndCopiesOfCopies() {
    List<Graph> graphs = new ArrayList<>(List.of(new Graph(new Object[40], null)));
    int indexed = 0;
    int largest = 0;
    for (int round = 0; round < 300; round++) {
      int chosen = graphs.size() - 1 - random.nextInt(Math.min(graphs.size(), 3));
      Graph graph = graphs.get(chosen);
      for (int changes = random.nextInt(12); changes > 0; changes--) {
        change(graph.root);
      }
      DeepCopy copy = new DeepCopy(constants, graph.index);
      Object[] twin = copy.whole(graph.root);
      List<Object> originals = new ArrayList<>();
      List<Object> twins = new ArrayList<>();
      assertThat(describe(twin, twins)).isEqualTo(describe(graph.root, originals));
      assertThat(IntStream.range(0, twins.size()).anyMatch(i -> twins.get(i) == originals.get(i)))
          .isFalse();
      indexed += graph.index == null ? 0 : 1;
      largest = Math.max(largest, twins.size());
      graphs.set(chosen, new Graph(graph.root, copy.index()));
      graphs.add(new Graph(twin, copy.indexOfTwin()));
    }
    assertThat(indexed).isGreaterThan(200);
    assertThat(largest).isGreaterThan(200);
  }

  @SuppressWarnings("unchecked")
  private void change(Object[] root) {
    List<Object> all = new ArrayList<>();
    describe(root, all);
    Object old = all.get(random.nextInt(all.size()));
    Object value =
        switch (random.nextInt(10)) {
          case 0 -> null;
          case 1 -> old;
          case 2 -> new Object[] {old, null, "text"};
          case 3 -> new ArrayList<>(List.of(old));
          case 4 -> new Pair(old, fork(null));
          case 5 -> List.of(old);
          default -> fork(fork(old));
        };
    Object holder = all.get(random.nextInt(all.size()));
    if (holder instanceof Object[] array) {
      array[random.nextInt(array.length)] = value;
    } else if (holder instanceof ArrayList<?> list) {
      ((List<Object>) list).add(random.nextInt(list.size()), value);
    } else if (holder instanceof Fork fork) {
      fork.right = value;
      fork.wide++;
    }
  }

  private Fork fork(Object left) {
    long bits = random.nextLong();
    Fork fork = new Fork();
    fork.left = left;
    fork.flag = bits > 0;
    fork.letter = (char) bits;
    fork.wide = bits;
    fork.name = bits % 2 == 0 ? null : "odd";
    fork.small = (byte) (bits >> 16);
    fork.part = (float) bits;
    fork.medium = (short) (bits >> 24);
    fork.real = bits / 3.0;
    return fork;
  }

  /** The values and the shape of a graph. It also lists the objects that can change. */
  private static List<Object> describe(Object root, List<Object> objects) {
    List<Object> shape = new ArrayList<>();
    describe(root, objects, new IdentityHashMap<>(), shape);
    return shape;
  }

  private static void describe(
      Object object, List<Object> objects, Map<Object, Integer> seen, List<Object> shape) {
    if (object == null || object instanceof String || seen.containsKey(object)) {
      shape.add(seen.containsKey(object) ? seen.get(object) : object);
      return;
    }
    seen.put(object, objects.size());
    objects.add(object);
    Object[] parts;
    if (object instanceof Fork f) {
      shape.add(List.of(f.flag, f.letter, f.wide, f.small, f.part, f.medium, f.real));
      parts = new Object[] {f.left, f.right, f.name};
    } else if (object instanceof Pair pair) {
      parts = new Object[] {pair.first, pair.second};
    } else {
      parts = object instanceof List<?> list ? list.toArray() : (Object[]) object;
    }
    shape.add((long) parts.length);
    for (Object part : parts) {
      describe(part, objects, seen, shape);
    }
  }
}
