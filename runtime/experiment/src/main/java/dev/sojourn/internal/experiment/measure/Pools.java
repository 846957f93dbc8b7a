package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Gives each array of a replication its pooled metrics, such as {@code host[all].wait}. */
final class Pools {
  private final Map<String, PooledMeter> pools = new HashMap<>();
  private final List<String> keyed = new ArrayList<>();

  /** The pooled metrics that the model keeps itself, since their keys come as it runs. */
  List<String> keyed() {
    return keyed;
  }

  /** Whether a meter goes into a pool. One that is its own family's pool is noted as such. */
  boolean takes(Meter meter) {
    String name = meter.name();
    if (name.contains(Names.ALL) && !keyed.contains(name)) {
      keyed.add(name);
    }
    return Names.isOfCopy(name) && (keyed.isEmpty() || !keyed.contains(Names.pooled(name)));
  }

  /** The meters, with the pooled ones of each new array after its copies. */
  List<Meter> interleave(List<Meter> own) {
    List<Meter> all = new ArrayList<>(own.size());
    List<PooledMeter> begun = new ArrayList<>();
    String array = "";
    for (Meter given : own) {
      if (!given.name().startsWith(array)) {
        array = "";
        end(begun, all);
      }
      Meter meter = given;
      if (takes(given)) {
        array = given.name().substring(0, given.name().indexOf('[') + 1);
        // The model's method may draw or count, so the pool must not call it again.
        meter =
            given.kind() == Kind.FINAL
                ? Meter.result(given.name(), new Once(given.numerator()))
                : given;
        String name = Names.pooled(given.name());
        PooledMeter pool = pools.get(name);
        if (pool == null) {
          pool = new PooledMeter(name);
          pools.put(name, pool);
          begun.add(pool);
        }
        pool.copies().add(meter);
      }
      all.add(meter);
    }
    end(begun, all);
    return all;
  }

  /** The model's own meters behind one. */
  List<Meter> parts(Meter meter) {
    PooledMeter pool = pools.get(meter.name());
    return pool == null ? List.of(meter) : pool.copies();
  }

  private static void end(List<PooledMeter> begun, List<Meter> all) {
    for (PooledMeter pool : begun) {
      all.add(pool.meter());
    }
    begun.clear();
  }

  /** A final value that is worked out when it is first read. */
  private static final class Once implements DoubleSupplier {
    private @Nullable DoubleSupplier method;
    private double value;

    Once(DoubleSupplier method) {
      this.method = method;
    }

    @Override
    public double getAsDouble() {
      if (method != null) {
        value = method.getAsDouble();
        method = null;
      }
      return value;
    }
  }
}
