package dev.sojourn.internal.process;

import java.util.List;

/** A wait for another process to end. */
final class Join extends Wait {
  private final SimProcess other;

  Join(SimProcess process, SimProcess other) {
    super(process);
    this.other = other;
    other.joiners().add(this);
    process.scheduler.joins.add(this);
  }

  @Override
  void withdraw() {
    other.joiners().remove(this);
    process.scheduler.joins.remove(this);
  }

  @Override
  String describe() {
    return "the end of " + other;
  }

  @Override
  List<SimProcess> blockers() {
    return List.of(other);
  }
}
