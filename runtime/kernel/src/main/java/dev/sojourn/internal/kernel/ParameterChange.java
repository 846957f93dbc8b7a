package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.random.Law;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A change of parameters in mid-run. The model is built with the old and with the new values, which
 * checks them as at a start and shows all that follows, such as a law that names a parameter. Some
 * component must then claim each difference, so none is ignored.
 */
public final class ParameterChange implements Shared {
  private final Parameters next;
  private final Kernel built;

  /** By full name: the new law, number or text, or null where there is none any more. */
  private final Map<String, @Nullable Object> differences = new TreeMap<>();

  private ParameterChange(Parameters next, Kernel built) {
    this.next = next;
    this.built = built;
  }

  /**
   * The change from the parameters of a run to others. Throws {@link BadInput} if it cannot be
   * made.
   *
   * @param named those that were given, which count as changed even if the model itself moved them
   *     away from the value that they are now given again
   */
  public static ParameterChange of(Replication run, Parameters next, Collection<String> named) {
    Parameters before = run.kernel().setup().parameters().recording();
    Parameters after = next.recording();
    // Parameters learn their names from a build.
    rebuild(run, next).close();
    try (Replication old = rebuild(run, before);
        Replication twin = rebuild(run, after)) {
      ParameterChange change = new ParameterChange(next, twin.kernel());
      Set<String> names = new HashSet<>(before.inForce().keySet());
      names.addAll(after.inForce().keySet());
      // A plain station declares its other attributes only once one of them is set.
      Map<String, String> defaults = new HashMap<>();
      after.list().forEach(parameter -> defaults.put(parameter.name(), parameter.declared()));
      for (String name : names) {
        Object was =
            before.inForce().getOrDefault(name, defaults.get(Parameters.withoutIndices(name)));
        Object value = after.inForce().get(name);
        boolean isNamed = named.contains(name) || named.contains(Parameters.withoutIndices(name));
        if (!isSame(was, value)
            || (isNamed && (name.endsWith(".servers") || ParamFields.has(twin.kernel(), name)))) {
          change.differences.put(name, value);
        }
      }
      change.steps(old.kernel());
      return change;
    }
  }

  /** Makes the change now, all of it or none. */
  public void apply(Replication run) {
    run.alter(steps(run.kernel()), "as its parameters changed");
  }

  private static Replication rebuild(Replication run, Parameters parameters) {
    Setup setup = run.kernel().setup();
    return Replication.build(run.blueprint(), setup.with(parameters, setup.streams()));
  }

  private static boolean isSame(@Nullable Object old, @Nullable Object value) {
    return (old instanceof Law one && value instanceof Law other)
        ? one.text().equals(other.text())
        : Objects.equals(old, value);
  }

  /** The steps that make the change in a run. Throws {@link BadInput} if they would not be all. */
  private List<Runnable> steps(Kernel kernel) {
    Claims claims = new Claims(new TreeMap<>(differences));
    for (String name : differences.keySet()) {
      if (ParamFields.has(kernel, name) && ParamFields.has(built, name)) {
        claims.left.remove(name);
        claims.steps.add(() -> ParamFields.transfer(built, kernel, name));
      }
    }
    kernel.adjustables.forEach(component -> component.offer(claims));
    for (Clock clock : kernel.clocks) {
      if (clock instanceof Adjustable component) {
        component.offer(claims);
      }
    }
    if (!claims.left.isEmpty() || built.clocks.size() != kernel.clocks.size()) {
      Set<String> refused = claims.left.isEmpty() ? differences.keySet() : claims.left.keySet();
      throw new BadInput(
          refused.stream()
                  .filter(name -> name.endsWith("copies"))
                  .findFirst()
                  .orElse(refused.iterator().next())
              + " cannot change in mid-run; those that can are a @Param, servers, capacity, and a law of a source, a service, a patience or a breakdown that is replaced by another law; set any other from the start");
    }
    claims.steps.add(
        0, () -> kernel.replaceSetup(kernel.setup().with(next, kernel.setup().streams())));
    return claims.steps;
  }

  /** The differences that are still to be claimed. */
  public static final class Claims {
    private final Map<String, @Nullable Object> left;
    private final List<Runnable> steps = new ArrayList<>();

    private Claims(Map<String, @Nullable Object> left) {
      this.left = left;
    }

    /** Claims a law, if it has changed to another. */
    public void law(String name, Consumer<Law> setter) {
      if (left.get(name) instanceof Law law) {
        left.remove(name);
        steps.add(() -> setter.accept(law));
      }
    }

    /** Claims a whole number, if it has changed. */
    public void count(String name, LongConsumer setter) {
      if (left.get(name) instanceof String text) {
        left.remove(name);
        steps.add(() -> setter.accept(Values.whole(name, text, 0, Integer.MAX_VALUE)));
      }
    }
  }
}
