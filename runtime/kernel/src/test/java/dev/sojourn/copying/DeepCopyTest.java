package dev.sojourn.copying;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.copy.Constants;
import dev.sojourn.internal.copy.Cursor;
import dev.sojourn.internal.copy.DeepCopy;
import dev.sojourn.internal.fault.BadInput;
import java.io.StringReader;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Outside {@code internal}, since the copier tells the user's classes by their package. */
class DeepCopyTest {
  static final class Job {
    int size;
    Job next;
    Object extra;

    Job(int size) {
      this.size = size;
    }
  }

  static final class Box<T> {
    final Job job;
    final T content;

    Box(Job job, T content) {
      this.job = job;
      this.content = content;
    }
  }

  record Batch(List<Job> jobs, Job first) {
    Batch {
      if (jobs.isEmpty() || first.size <= 0) {
        throw new IllegalArgumentException();
      }
      jobs = List.copyOf(jobs);
    }
  }

  record Doubling(int n, Job job) {
    Doubling {
      n *= 2;
    }
  }

  static final class Fault extends RuntimeException {
    final Job job;

    Fault(Job job) {
      super("broken");
      this.job = job;
    }
  }

  private final Job job = new Job(7);

  private static <T> T copy(T root) {
    return new DeepCopy(new Constants()).whole(root);
  }

  private <T> Box<T> boxed(T content) {
    Box<T> twin = copy(new Box<>(job, content));
    assertThat(twin.job).isNotSameInstanceAs(job);
    return twin;
  }

  private String refusal(Object content) {
    return assertThrows(BadInput.class, () -> boxed(content)).getMessage();
  }

  @Test
  void copiesALongRingWithoutRecursion() {
    Job last = job;
    for (int i = 0; i < 100_000; i++) {
      last = last.next = new Job(i);
    }
    last.next = job;
    Job twin = copy(job);
    Job at = twin.next;
    for (int i = 0; i < 100_000; i++, at = at.next) {
      assertThat(at.size).isEqualTo(i);
    }
    assertThat(at).isSameInstanceAs(twin);
    assertThat(twin).isNotSameInstanceAs(job);
  }

  @Test
  void aLambdaCapturesTheTwins() {
    int[] calls = {3};
    Job own = job;
    job.extra = (IntSupplier) () -> own.size + calls[0]++;
    Job twin = copy(job);
    twin.size = 100;
    assertThat(((IntSupplier) twin.extra).getAsInt()).isEqualTo(103);
    assertThat(((IntSupplier) job.extra).getAsInt()).isEqualTo(10);
  }

  @Test
  void everyCollectionHoldsTheTwinAndKeepsItsClass() {
    Comparator<Job> bySize =
        Comparator.<Job>comparingInt(j -> j.size).reversed().thenComparing(j -> j.next == null);
    List<Supplier<Collection<Job>>> kinds =
        List.of(
            ArrayList::new,
            LinkedList::new,
            ArrayDeque::new,
            HashSet::new,
            LinkedHashSet::new,
            () -> new TreeSet<>(bySize),
            () -> new PriorityQueue<>(bySize),
            () -> new ArrayBlockingQueue<>(3),
            () -> Collections.newSetFromMap(new IdentityHashMap<>()),
            () -> Collections.synchronizedList(new ArrayList<>()),
            ConcurrentHashMap::newKeySet);
    List<Collection<Job>> all =
        new ArrayList<>(
            List.of(List.of(job), Set.of(job), Arrays.asList(job), Collections.singletonList(job)));
    for (Supplier<Collection<Job>> kind : kinds) {
      Collection<Job> collection = kind.get();
      collection.addAll(List.of(new Job(1), job, new Job(9)));
      all.add(collection);
    }
    for (Collection<Job> collection : all) {
      Box<Collection<Job>> twin = boxed(collection);
      assertThat(twin.content.contains(twin.job)).isTrue();
      assertThat(twin.content).hasSize(collection.size());
      assertThat(twin.content.getClass().getNestHost())
          .isEqualTo(collection.getClass().getNestHost());
    }
  }

  @Test
  void everyMapFindsTheTwinAsAKey() {
    List<Map<Job, Job>> maps =
        new ArrayList<>(
            List.of(
                new HashMap<>(),
                new IdentityHashMap<>(),
                new LinkedHashMap<>(),
                new ConcurrentHashMap<>(),
                new TreeMap<>((a, b) -> a.size - b.size)));
    maps.forEach(map -> map.putAll(Map.of(job, job, new Job(2), job)));
    maps.add(Map.of(job, job));
    maps.add(Collections.unmodifiableMap(maps.get(0)));
    for (Map<Job, Job> map : maps) {
      Box<Map<Job, Job>> twin = boxed(map);
      assertThat(twin.content.get(twin.job)).isSameInstanceAs(twin.job);
    }
    Box<EnumMap<DayOfWeek, Optional<Job>>> twin =
        boxed(new EnumMap<>(Map.of(DayOfWeek.MONDAY, Optional.of(job))));
    assertThat(twin.content.get(DayOfWeek.MONDAY)).hasValue(twin.job);
  }

  @Test
  void aHashTableKeepsItsOrderWhateverItsPast() {
    List<Map<Integer, Integer>> maps =
        List.of(
            new HashMap<>(),
            new ConcurrentHashMap<>(),
            new HashMap<>(1024),
            new HashMap<>(),
            new ConcurrentHashMap<>());
    for (Map<Integer, Integer> map : maps.subList(0, 2)) {
      for (int i = 0; i < 500; i++) {
        map.put(i, i);
      }
      map.keySet().removeIf(i -> i % 61 != 0);
    }
    for (Map<Integer, Integer> map : maps) {
      Map<Integer, Integer> twin = boxed(map).content;
      for (int key : new int[] {100, 17, 700, 33}) {
        map.put(key, 0);
        twin.put(key, 0);
      }
      assertThat(twin.keySet()).containsExactlyElementsIn(map.keySet()).inOrder();
    }
  }

  @Test
  void aKeyIsHashedWholeWhicheverTableIsFoundFirst() {
    Crew crew = new Crew();
    crew.shifts.add(new ArrayList<>(List.of(1)));
    Set<Crew> crews = new HashSet<>(Set.of(crew));
    for (List<Object> order : List.of(List.of(crew, crews), List.of(crews, crew))) {
      List<Object> twin = boxed(order).content;
      Set<?> twins = (Set<?>) twin.get(order.indexOf(crews));
      assertThat(twins.contains(twin.get(order.indexOf(crew)))).isTrue();
    }
    Object[] twin = boxed(new Object[] {crew.shifts, crews}).content;
    assertThat(((Set<?>) twin[1]).contains(crew)).isTrue();
  }

  static final class Crew {
    final Set<List<Integer>> shifts = new HashSet<>();

    @Override
    public boolean equals(Object other) {
      return other instanceof Crew crew && shifts.equals(crew.shifts);
    }

    @Override
    public int hashCode() {
      return shifts.hashCode();
    }
  }

  @Test
  void aHeapBreaksTiesAsTheOriginalDoes() {
    PriorityQueue<Job> heap = new PriorityQueue<>(Comparator.comparingInt(j -> j.size % 3));
    for (int i = 0; i < 40; i++) {
      heap.add(new Job(i));
    }
    heap.poll();
    PriorityQueue<Job> twin = boxed(heap).content;
    while (!heap.isEmpty()) {
      assertThat(twin.poll().size).isEqualTo(heap.poll().size);
    }
  }

  @Test
  void anLruCacheGoesOnEvictingTheSame() {
    Map<String, Job> cache = lru(2);
    cache.put("a", job);
    cache.put("b", job);
    Box<Map<String, Job>> twin = boxed(cache);
    assertThat(twin.content.get("a")).isSameInstanceAs(twin.job);
    twin.content.put("c", twin.job);
    assertThat(twin.content.keySet()).containsExactly("a", "c").inOrder();
    assertThat(cache.keySet()).containsExactly("a", "b").inOrder();
  }

  private static Map<String, Job> lru(int places) {
    return new LinkedHashMap<>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<String, Job> eldest) {
        return size() > places;
      }
    };
  }

  @Test
  void aRecordIsBuiltFromWholePartsEvenInACycle() {
    Batch batch = new Batch(List.of(job), job);
    job.extra = batch;
    Box<Map<Batch, String>> twin = boxed(new HashMap<>(Map.of(batch, "here")));
    Batch twinBatch = (Batch) twin.job.extra;
    assertThat(twinBatch.jobs()).containsExactly(twin.job);
    assertThat(twin.content).containsEntry(twinBatch, "here");
  }

  @Test
  void viewsFollowTheTwinsMap() {
    Map<String, Job> map = new HashMap<>(Map.of("a", job));
    Box<Object[]> twin =
        boxed(
            new Object[] {map.values(), map.entrySet().iterator().next(), map, Map.entry(1, job)});
    assertThat(((Map.Entry<?, ?>) twin.content[3]).getValue()).isSameInstanceAs(twin.job);
    ((Map.Entry<?, ?>) twin.content[1]).setValue(null);
    assertThat((Collection<?>) twin.content[0]).containsExactly((Object) null);
    assertThat(map).containsEntry("a", job);
  }

  @Test
  void aCursorGoesOnFromItsPlace() {
    List<Job> jobs = List.of(new Job(1), new Job(2), new Job(3), new Job(4), new Job(5));
    Map<Job, Job> map = new HashMap<>();
    jobs.forEach(each -> map.put(each, each));
    for (Collection<Job> source :
        List.of(jobs, new ArrayList<>(jobs), new HashSet<>(jobs), map.values())) {
      Iterator<Job> cursor = Cursor.of(source, source.iterator());
      cursor.next();
      cursor.next();
      Iterator<Job> twin = boxed(boxed(cursor).content).content;
      while (cursor.hasNext()) {
        assertThat(twin.next().size).isEqualTo(cursor.next().size);
      }
      assertThat(twin.hasNext()).isFalse();
    }
  }

  @Test
  void theJdksOtherStateIsCopied() {
    Random random = new Random(5);
    BitSet bits = BitSet.valueOf(new long[] {5});
    Object[] twin =
        boxed(new Object[] {random, new AtomicLong(4), bits, new StringBuilder("ab")}).content;
    bits.clear();
    assertThat(((Random) twin[0]).nextLong()).isEqualTo(random.nextLong());
    assertThat(Arrays.asList(twin).subList(1, 4).toString()).isEqualTo("[4, {0, 2}, ab]");
    Box<Fault> fault = boxed(new Fault(job));
    assertThat(fault.content).hasMessageThat().isEqualTo("broken");
    assertThat(fault.content.job).isSameInstanceAs(fault.job);
  }

  @Test
  void constantsStayThemselvesAndMutableStaticsAreListed() {
    Constants constants = new Constants();
    Kind twin = new DeepCopy(constants).whole(new Box<>(job, Kind.URGENT)).content;
    assertThat(twin).isSameInstanceAs(Kind.URGENT);
    assertThat(constants.mutableFields())
        .containsExactly("DeepCopyTest.Kind.SEEN", "DeepCopyTest.Kind.made");
  }

  static final class Kind {
    static final Kind URGENT = new Kind();
    static final List<Kind> ALL = List.of(URGENT);
    static final List<Kind> SEEN = new ArrayList<>();
    static int made;
    final double[] rates = {1, 2};
  }

  @Test
  void refusesByTheNameOfTheField() {
    assertThat(refusal(new StringReader("")))
        .contains("the field DeepCopyTest.Box.content holds a java.io.StringReader");
    job.extra = new ArrayList<>(List.of(Optional.of(new Thread())));
    assertThat(refusal(1)).contains("the field DeepCopyTest.Job.extra holds a java.lang.Thread");
    job.extra = null;
    assertThat(refusal(new ArrayList<>().iterator())).contains("a list and an index");
    assertThat(refusal(new Doubling(1, job))).contains("changes the values");
    PriorityQueue<Job> heap = new PriorityQueue<>(Comparator.comparingInt(j -> j.size));
    heap.addAll(List.of(job, new Job(8)));
    job.size = 9;
    assertThat(refusal(heap)).contains("Box.content holds a java.util.PriorityQueue");
  }
}
