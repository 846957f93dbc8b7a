package dev.sojourn.internal.process;

import dev.sojourn.Pending;
import dev.sojourn.internal.fault.ModelFault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A wait for so many of several things. Each that happens costs the same, however many wait. */
final class Selection extends Wait<Void> {
  private final SimProcess process;
  private final String operation;
  private final boolean races;
  private final boolean picksOne;
  private final Watch[] watches;
  private int needed;
  private int open;

  /** Whether it gives the first that is done, and whether it then cancels the others. */
  enum Kind {
    COUNT,
    ANY,
    RACE
  }

  /** Its place among those who wait for one member. */
  final class Watch extends WaitList.Link {
    final Wait<?> member;
    boolean isLinked;

    Watch(Wait<?> member) {
      this.member = member;
    }

    /** The member is done or cancelled, and has let go of this watch. */
    void settled() {
      isLinked = false;
      open--;
      needed -= member.hasHappened() ? 1 : 0;
      decide();
    }
  }

  Selection(
      SimProcess process,
      String operation,
      Collection<? extends Pending<?>> members,
      int count,
      Kind kind) {
    super(process.scheduler, process);
    this.process = process;
    this.operation = operation;
    races = kind == Kind.RACE;
    picksOne = kind != Kind.COUNT;
    if (count < 0 || count > members.size()) {
      throw new ModelFault(
          "%s was to wait for %d of %d; give it more to wait for, or a count from 0 to %d"
              .formatted(operation, count, members.size(), members.size()));
    }
    watches = new Watch[members.size()];
    needed = count;
    int at = 0;
    for (Pending<?> member : members) {
      Watch watch = new Watch(checked(member));
      watches[at++] = watch;
      needed -= watch.member.hasHappened() ? 1 : 0;
      open += watch.member.isOpen() ? 1 : 0;
    }
    decide();
    for (int i = 0; isOpen() && i < watches.length; i++) {
      if (watches[i].member.isOpen()) {
        watches[i].isLinked = true;
        watches[i].member.watchers().add(watches[i]);
      }
    }
  }

  private Wait<?> checked(Pending<?> member) {
    if (!(member instanceof Wait<?> wait)) {
      throw new ModelFault(
          operation
              + " was given "
              + (member == null ? "null" : "a Pending of the model's own making")
              + "; make one with sim.timer, spawn, request or promise, signal.next or store.request");
    } else if (wait.scheduler != scheduler) {
      throw new ModelFault(
          operation
              + " was given a Pending of another replication; make a new one in each, and keep none"
              + " in a static field");
    } else if (wait.hasLostARace) {
      throw new ModelFault(
          operation
              + " was given "
              + wait.describe()
              + ", which an earlier sim.race has cancelled; use sim.awaitAny there, which lets the"
              + " others go on");
    }
    return wait;
  }

  private void decide() {
    if (needed <= 0) {
      unwatch();
      succeed(null);
    } else if (open < needed) {
      unwatch();
      lapse();
    }
  }

  private void unwatch() {
    for (Watch watch : watches) {
      if (watch.isLinked) {
        watch.isLinked = false;
        watch.member.watchers().remove(watch);
      }
    }
  }

  /**
   * The winner is chosen only now, so that of all that came at this instant the first given wins.
   */
  @Override
  void conclude(SimProcess waiter) {
    Wait<?> first = null;
    for (Watch watch : watches) {
      if (first == null && watch.member.hasHappened()) {
        first = watch.member;
      }
      watch.member.isSeen |= watch.member == first || (!picksOne && watch.member.hasHappened());
    }
    waiter.item = first;
    if (!hasHappened() || (first == null && picksOne)) {
      waiter.control().fail(whyNot());
    }
    if (races) {
      cancelAllBut(first);
    }
  }

  private RuntimeException whyNot() {
    for (Watch watch : watches) {
      if (watch.member instanceof Claim claim && claim.refusal != null) {
        return claim.refusal;
      }
    }
    Wait<?> cancelled = members().stream().filter(Wait::isCancelled).findFirst().orElseThrow();
    return new ModelFault(
        process
            + " would wait for ever in "
            + operation
            + ", because "
            + cancelled.describe()
            + " was cancelled; wait for something else beside it, or interrupt the process");
  }

  /** Last to first, so that items go back in the order in which they came. */
  private void cancelAllBut(@Nullable Wait<?> winner) {
    for (int i = watches.length - 1; i >= 0; i--) {
      if (watches[i].member != winner) {
        watches[i].member.loseRace(process);
      }
    }
  }

  @Override
  void withdraw() {
    unwatch();
    undo();
  }

  /** A race that is broken into has no winner. */
  @Override
  boolean undo() {
    if (races) {
      cancelAllBut(null);
    }
    return true;
  }

  @Override
  List<?> causes() {
    return members().stream().filter(Wait::isOpen).toList();
  }

  @Override
  int causesNeeded() {
    return needed;
  }

  @Override
  String describe() {
    List<Wait<?>> left = members().stream().filter(Wait::isOpen).toList();
    String some = left.stream().limit(3).map(Wait::describe).collect(Collectors.joining("; "));
    return left.size() == 1
        ? some
        : needed + " of (" + some + (left.size() > 3 ? "; " + (left.size() - 3) + " more)" : ")");
  }

  @Override
  String describeOutcome() {
    return members().stream()
        .filter(member -> hasHappened() ? member.hasHappened() : member.isCancelled())
        .limit(picksOne ? 1 : 8)
        .map(Wait::describeOutcome)
        .collect(Collectors.joining("; "));
  }

  private List<Wait<?>> members() {
    List<Wait<?>> members = new ArrayList<>();
    for (Watch watch : watches) {
      members.add(watch.member);
    }
    return members;
  }
}
