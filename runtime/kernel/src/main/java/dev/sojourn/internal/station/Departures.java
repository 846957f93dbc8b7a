package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees served entities off a general station, at once or when the next station has room. */
final class Departures<E extends AbstractEntity> {
  private final GeneralStation<E> station;
  private final Kernel kernel;
  private final Declared declared;
  private final Servers<E> servers;

  Departures(GeneralStation<E> station) {
    this.station = station;
    kernel = station.path().kernel();
    declared = station.rules.declared;
    servers = station.servers;
  }

  /** Deals with a service that has just ended. */
  void send(Stay<E> first) {
    if (!servers.areHeldWhenBlocked()) {
      servers.occupy(first, 0, 0, -1);
    }
    if (declared.merges) {
      Bundle.tie(kernel, first);
      first.holders = 1;
      offer(first, first);
      return;
    }
    for (Stay<E> member = first; member != null; member = member.mate) {
      first.holders++;
    }
    for (Stay<E> member = first, next; member != null; member = next) {
      next = member.mate;
      member.mate = null;
      offer(member, first);
    }
    shareServer(first);
  }

  /** Puts back a saved entity that waits for room at {@code next}. */
  void restore(Stay<E> stay, GeneralStation<? super E> next) {
    int held = servers.areHeldWhenBlocked() ? 1 : 0;
    station.ledger.move(stay, 1, 0, held, held);
    stay.holders = 1;
    station.gate.block(new Blocked(stay, stay, next));
  }

  /** The blocked members of a batch account for the whole server between them. */
  private void shareServer(Stay<E> first) {
    if (first.blocked != null && !declared.merges) {
      for (Stay<E> member : first.blocked) {
        station.ledger.move(member, 0, 0, -1, 0);
        member.share = 1.0 / first.blocked.size();
        station.ledger.move(member, 0, 0, 1, 0);
      }
    }
  }

  private void offer(Stay<E> stay, Stay<E> first) {
    Node<? super E> to = declared.mayBeBlocked ? station.next(stay.job) : null;
    GeneralStation<? super E> guarded = GeneralStation.blocking(to);
    // An entity that comes straight back keeps the place that it has.
    if (guarded != null && guarded != station && guarded.gate.isShut()) {
      station.gate.block(new Blocked(stay, first, guarded));
      if (station.rules.batch > 1) {
        first.blocked = first.blocked == null ? new ArrayList<>() : first.blocked;
        first.blocked.add(stay);
      }
    } else {
      leave(stay, first, to, kernel.fellDue());
    }
  }

  private void leave(Stay<E> stay, Stay<E> first, @Nullable Node<? super E> to, double freedAt) {
    GeneralStation<? super E> guarded = GeneralStation.blocking(to);
    if (guarded != null) {
      guarded.gate.promised++;
    }
    vacate(stay, first);
    E job = stay.job;
    Entities.setStatus(job, Entities.LEAVING);
    for (Stay<E> member = stay; member != null; member = member.mate) {
      station.onDeparture(member.job);
    }
    servers.dispatch(freedAt);
    if (!Jobs.isLeaving(job)) {
      if (guarded != null) {
        guarded.gate.promised--;
        guarded.gate.open();
      }
    } else if (guarded != null) {
      guarded.enter(job, true);
    } else if (declared.mayBeBlocked) {
      Jobs.forward(kernel, job, to);
    } else {
      station.route(job);
    }
  }

  private void vacate(Stay<E> stay, Stay<E> first) {
    int held = servers.areHeldWhenBlocked() ? 1 : 0;
    int freed = --first.holders == 0 ? held : 0;
    for (Stay<E> member = stay; member != null; member = member.mate) {
      station.ledger.move(member, -1, 0, -held, member == stay ? -freed : 0);
      station.ledger.departed(member);
    }
  }

  private final class Blocked implements Gate.Hold {
    private final Stay<E> stay;
    private final Stay<E> first;
    private final GeneralStation<? super E> next;

    Blocked(Stay<E> stay, Stay<E> first, GeneralStation<? super E> next) {
      this.stay = stay;
      this.first = first;
      this.next = next;
    }

    @Override
    public Gate from() {
      return station.gate;
    }

    @Override
    public Gate to() {
      return next.gate;
    }

    @Override
    public void addJobs(List<AbstractEntity> jobs) {
      stay.addJobs(jobs);
    }

    @Override
    public void release() {
      if (first.blocked != null) {
        first.blocked.remove(stay);
      }
      leave(stay, first, next, kernel.now());
      shareServer(first);
    }
  }
}
