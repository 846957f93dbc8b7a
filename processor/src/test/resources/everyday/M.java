import dev.sojourn.*;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import lib.Labourer;

/** Each class waits in its own way, and checks what it computes and how long that takes. */
@Model(until = 1000)
class M {
  static final List<String> LOADED = new ArrayList<>();

  Sim sim;
  Store<String> letters;
  Resource desk;
  Counter passed;

  void check(Object found, Object expected) {
    if (!found.equals(expected)) {
      throw new AssertionError(found + " is not " + expected);
    }
  }

  abstract class Case extends Labourer {
    abstract double run() throws CloneNotSupportedException;

    @Lifecycle
    void live() {
      try {
        check(run(), now());
        passed.add(1);
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Source(population = 1)
  class Privates extends Case {
    private static long total;
    private double time = 2;

    private int twice(int n, String... unused) {
      hold(time++);
      return 2 * n + unused.length;
    }

    private static int plain(int... all) {
      return all.length;
    }

    double run() {
      total = 5;
      total += twice(plain(1, 2), "x");
      check(total + twice(0), 10L);
      return 5;
    }
  }

  @Source(population = 1)
  class OtherPackage extends Case implements Cloneable {
    /** Overrides nothing, since the other is not visible here. */
    void secret() {
      hold(100);
    }

    @Override
    protected void rest() {
      super.rest();
      hold(half(shifts + 1));
    }

    double run() throws CloneNotSupportedException {
      rest();
      callSecret();
      Tool tool = tool();
      check(tool.use(this), 4);
      check(clone().getClass(), getClass());
      return 8;
    }
  }

  interface Napper {
    void hold(double time);

    default void nap() {
      hold(2);
      snooze();
    }

    private void snooze() {
      hold(1);
    }
  }

  @Source(population = 1)
  class Defaults extends Case implements Napper {
    @Override
    public void nap() {
      Napper.super.nap();
    }

    double run() {
      nap();
      Napper lambda = time -> hold(10 * time);
      lambda.nap();
      return 33;
    }
  }

  @Source(population = 1)
  class JdkInterfaces extends Case implements Iterable<String>, AutoCloseable {
    @Override
    public Iterator<String> iterator() {
      return new Iterator<>() {
        private int left = 2;

        @Override
        public boolean hasNext() {
          return left-- > 0;
        }

        @Override
        public String next() {
          return letters.take();
        }
      };
    }

    @Override
    public void close() {
      hold(1);
    }

    double run() {
      sim.after(1, () -> letters.offer("a"));
      sim.after(3, () -> letters.offer("b"));
      String all = "";
      try (JdkInterfaces open = this) {
        for (String letter : open) {
          all += letter;
        }
      }
      check(all, "ab");
      Pending<?> timer = sim.timer(1);
      check(sim.race(timer), timer);
      return 5;
    }
  }

  @Source(population = 1)
  class Lambdas extends Case {
    final DoubleConsumer kept = this::hold;

    static <T> T retry(int times, Supplier<T> attempt) {
      T result = attempt.get();
      return times == 1 ? result : retry(times - 1, attempt);
    }

    long slow(long n) {
      hold((double) n);
      return n + 1;
    }

    double run() {
      kept.accept(1);
      int step = 2;
      String label = "n";
      check(retry(3, () -> label + slow(step)), "n3");
      Function<Integer, Object> widened = this::slow;
      check(widened.apply(4), 5L);
      IntFunction<StringBuilder> made = StringBuilder::new;
      check(made.apply((int) slow(1)).capacity(), 2);
      return 12;
    }
  }

  interface Step extends Serializable {
    void take();
  }

  enum Gait {
    WALK {
      @Override
      void go(Entity self) {
        self.hold(3);
      }
    },
    STAND;

    void go(Entity self) {}
  }

  @Source(population = 1)
  class ManyTargets extends Case {
    final List<Step> steps =
        List.of(() -> hold(1), () -> hold(2), () -> hold(4), () -> {}, () -> hold(8), () -> hold(16));

    double run() {
      for (Step step : steps) {
        step.take();
      }
      for (Gait gait : Gait.values()) {
        gait.go(this);
      }
      return 34;
    }
  }

  static class Lazy {
    static {
      LOADED.add("lazy");
    }

    static void pause(Entity self) {
      self.hold(1);
    }
  }

  record Span(double from, double to) {}

  @Source(population = 1)
  class Operands extends Case {
    double later() {
      hold(1);
      return now();
    }

    int depth(int n) {
      if (n == 0) {
        hold(1);
        return 0;
      }
      return 1 + depth(n - 1);
    }

    double run() {
      Lazy.pause(this);
      check(LOADED, List.of("lazy"));
      check(new Span(later(), later()), new Span(2, 3));
      check(depth(500), 500);
      Operands nobody = null;
      try {
        nobody.later();
        return -1;
      } catch (NullPointerException expected) {
        return 4;
      }
    }
  }

  static class Named {
    final String name;

    Named(String name) {
      this.name = name;
    }
  }

  @Source(population = 1)
  class Leases extends Case {
    class Lease extends Named implements AutoCloseable {
      private final double asked = now();
      final long waited;

      Lease() {
        this(pause("desk"));
      }

      private Lease(String name) {
        super(name + pause("!"));
        acquire(desk);
        hold(2);
        waited = (long) (now() - asked);
      }

      @Override
      public void close() {
        release(desk);
      }
    }

    String pause(String text) {
      hold(1);
      return text;
    }

    double run() {
      try (Lease lease = new Lease()) {
        check(lease.name + lease.asked + lease.waited, "desk!2.02");
      }
      Supplier<Lease> again = Lease::new;
      again.get().close();
      return 8;
    }
  }

  class Child extends Entity {
    final double born;

    Child(Entity parent) {
      parent.hold(1);
      born = sim.now();
    }

    @Lifecycle
    void live() {
      hold(born);
    }
  }

  record Stamp(Entity self, double time) {
    Stamp {
      self.hold(time);
      time = self.now();
    }

    Stamp(Entity self) {
      this(self, 2);
      self.hold(time() / 3);
    }
  }

  @Source(population = 1)
  class Constructions extends Case {
    class Basket extends ArrayList<Double> {
      Basket(List<Double> first) {
        super(first);
        hold(1);
        add(now());
      }
    }

    class Hamper extends Basket {
      Hamper() {
        super(List.of(now()));
        add(now() + size());
      }
    }

    double run() {
      check(new Stamp(this, 1).time(), 1.0);
      check(new Stamp(this).time(), 3.0);
      check(new Hamper(), List.of(4.0, 5.0, 7.0));
      Child child = new Child(this);
      sim.start(child);
      sim.join(child);
      return 12;
    }
  }

  @Source(population = 1)
  class LookAlikes extends Case {
    final Runnable first = () -> hold(1);
    final Runnable second = () -> hold(2);
    final Runnable idle = () -> now();

    double run() {
      second.run();
      idle.run();
      first.run();
      second.run();
      return 5;
    }
  }

  @Source(population = 1)
  class Finals extends Case {
    int firstReturn() {
      try {
        hold(1);
        return 1;
      } finally {
        try {
          try {
            return 7;
          } finally {
            hold(1);
          }
        } catch (Interrupted e) {
          // The second return is abandoned, so the first stands.
        }
      }
    }

    double run() {
      sim.after(1.5, () -> sim.interrupt(this, null));
      sim.after(2, () -> sim.interrupt(this, null));
      check(firstReturn(), 1);
      int value = 3;
      try {
        value =
            switch (value) {
              default -> {
                try {
                  yield 8;
                } finally {
                  hold(1);
                }
              }
            };
      } catch (Interrupted e) {
        check(value, 3);
      }
      return 2;
    }
  }
}
