package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import org.jspecify.annotations.Nullable;

/** How many entities one firing of a source brings, or how many pieces a route makes. */
public final class BatchSize {
  private final String name;
  private final @Nullable Sampler sampler;

  /** Declares the source's {@code batch} attribute: a law, or the name {@code method}. */
  public BatchSize(ComponentPath path, String declared, String method) {
    this(path, "batch", declared, method);
  }

  public BatchSize(ComponentPath path, String attribute, String declared, String method) {
    name = path.nameOf(attribute);
    Law law = path.settings().law(attribute, declared, method);
    sampler = law == null ? null : law.sampler(path.stream(attribute));
  }

  /** Null when the model's method gives the sizes. */
  public @Nullable Sampler sampler() {
    return sampler;
  }

  public int checked(double size) {
    if (size < 0 || size != (int) size) {
      throw new ModelFault(
          name
              + " drew the size "
              + Words.number(size)
              + ", but a size must be a whole"
              + " number of 0 or more; use a discrete law, such as geometric(p=0.5)");
    }
    return (int) size;
  }
}
