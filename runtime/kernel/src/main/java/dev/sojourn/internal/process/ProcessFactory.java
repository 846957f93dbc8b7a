package dev.sojourn.internal.process;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.kernel.AbstractEntity;
import org.jspecify.annotations.Nullable;

/** Makes the processes of one lifecycle. The transformer writes the implementations. */
public interface ProcessFactory extends Shared {
  /**
   * A process that has yet to start, or null if the lifecycle needs a thread.
   *
   * @param self the object whose method the lifecycle is
   * @param sim null if the lifecycle takes none, and so is {@code rng}
   */
  @Nullable CompiledProcess create(
      ProcessType<?> type,
      AbstractEntity entity,
      Object self,
      @Nullable Object sim,
      @Nullable Object rng,
      int index);
}
