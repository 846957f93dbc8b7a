import dev.sojourn.*;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Function;

/** Waits in code that no reading of the model finds. Each case returns the time that it takes. */
@Model(until = 1000)
class M {
  Sim sim;
  Counter passed;

  interface Policy {
    long backOff(Entity self, int attempt);
  }

  static Object make(String name) {
    try {
      return Class.forName(name).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static void check(Object found, Object expected) {
    if (!expected.equals(found)) {
      throw new AssertionError(found + " is not " + expected);
    }
  }

  static class Guest extends Entity {
    @Lifecycle
    void stay() {
      hold(1);
    }
  }

  abstract class Case extends Entity {
    abstract double run() throws ReflectiveOperationException;

    @Lifecycle
    void live() {
      try {
        check(run(), now());
        passed.add(1);
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Source(population = 1)
  class UnnamedEntity extends Case {
    double run() {
      Guest guest = (Guest) make("Lodger");
      sim.start(guest);
      sim.join(guest);
      return 8;
    }
  }

  @Source(population = 1)
  class UnnamedHelpers extends Case {
    @SuppressWarnings("unchecked")
    double run() {
      check(1 + ((Policy) make("Doubling")).backOff(this, 2), 5L);
      check(((Policy) make("Eager")).backOff(this, 2), 0L);
      Policy lambda = ((Function<Entity, Policy>) make("Maker")).apply(this);
      check(lambda.backOff(this, 3), 3L);
      return 8;
    }
  }

  static class Lease {
    final double granted;

    Lease(Entity self) {
      self.hold(2);
      granted = self.now();
    }
  }

  @Source(population = 1)
  class Reflection extends Case {
    private long twice(long n) {
      hold(n);
      return 2 * n;
    }

    private static String plain(String... words) {
      return words[1];
    }

    void fail() {
      hold(1);
      throw new IllegalStateException("late");
    }

    double run() throws ReflectiveOperationException {
      Method twice = getClass().getDeclaredMethod("twice", long.class);
      check(twice.invoke(this, 3), 6L);
      Method plain = getClass().getDeclaredMethod("plain", String[].class);
      check(plain.invoke(null, (Object) new String[] {"a", "b"}), "b");
      Entity.class.getMethod("hold", double.class).invoke(this, 4);
      check(Lease.class.getDeclaredConstructor(Entity.class).newInstance(this).granted, 9.0);
      check(String.class.getMethod("length").invoke("abc"), 3);
      try {
        getClass().getDeclaredMethod("fail").invoke(this);
      } catch (InvocationTargetException e) {
        check(e.getCause().getMessage(), "late");
      }
      try {
        twice.invoke(this, "three");
        return -1;
      } catch (IllegalArgumentException expected) {
        return 10;
      }
    }
  }
}

class Lodger extends M.Guest {
  @Override
  void stay() {
    super.stay();
    hold(7);
  }
}

class Doubling implements M.Policy {
  public long backOff(Entity self, int attempt) {
    self.hold(1 << attempt);
    return 1 << attempt;
  }
}

class Eager implements M.Policy {
  public long backOff(Entity self, int attempt) {
    return 0;
  }
}

class Maker implements Function<Entity, M.Policy> {
  public M.Policy apply(Entity maker) {
    maker.hold(1);
    return (self, attempt) -> {
      self.hold(attempt);
      return attempt;
    };
  }
}
