package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wait for a process to end. */
class Join extends Wait<AbstractEntity> {
  final SimProcess other;

  Join(@Nullable SimProcess owner, SimProcess other) {
    super(other.scheduler, owner);
    this.other = other;
    if (other.hasEnded()) {
      succeed(other.entity);
    } else {
      other.control().joiners.add(this);
    }
  }

  @Override
  void withdraw() {
    other.control().joiners.remove(this);
  }

  @Override
  final String describe() {
    return "the end of " + other;
  }

  @Override
  final List<?> causes() {
    return List.of(other);
  }
}
