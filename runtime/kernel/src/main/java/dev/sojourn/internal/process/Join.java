package dev.sojourn.internal.process;

import java.util.List;

/** A wait for another process to end. */
final class Join extends Wait {
  private final Life other;

  Join(Life life, Life other) {
    super(life);
    this.other = other;
    other.joiners().add(this);
    life.scheduler.joins.add(this);
  }

  @Override
  void withdraw() {
    other.joiners().remove(this);
    life.scheduler.joins.remove(this);
  }

  @Override
  String describe() {
    return "the end of " + other;
  }

  @Override
  List<Life> blockers() {
    return List.of(other);
  }
}
