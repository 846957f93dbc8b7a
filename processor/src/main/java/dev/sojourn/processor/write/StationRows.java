package dev.sojourn.processor.write;

import dev.sojourn.Discipline;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.StationDecl;

/** The rows of the source table and the state table that a station lowers to. */
final class StationRows {
  private final Writing out;
  private final StationDecl station;

  StationRows(Writing out, StationDecl station) {
    this.out = out;
    this.station = station;
  }

  void add() {
    String name = station.fullName();
    String routine = "depart to " + RouteCode.shown(station.route);
    for (StationDecl.ClassLaw own : station.classLaws) {
      row(
          "." + own.name(),
          "service",
          own.law().shown(),
          "serving " + own.name(),
          speed(),
          routine);
    }
    if (station.service != null) {
      row("", "service", station.service.shown(), "a server is busy", speed(), routine);
    }
    if (station.patience != null) {
      row(
          ".patience",
          "patience",
          station.patience.shown(),
          "an entity awaits service",
          "1",
          "renege");
    }
    if (station.uptime != null && station.downtime != null) {
      row(
          ".breakdown",
          "breakdown",
          station.uptime.shown(),
          "it is up",
          "1",
          "preempt every service");
      row(
          ".repair",
          "breakdown",
          station.downtime.shown(),
          "it is down",
          "1",
          "bring the servers back");
    }
    Attrs shifts = station.giving("shifts");
    if (shifts != null) {
      row(".shifts", "schedule", shifts.string("shifts"), "always", "1", "set the servers");
    }
    Attrs timeout = station.giving("timeout");
    if (timeout != null) {
      String law = "const(value=" + Words.number(timeout.number("timeout")) + ")";
      row(".timeout", "patience", law, "an entity awaits its batch", "1", "allow a short batch");
    }
    String most = station.capacity == Integer.MAX_VALUE ? "" : " " + station.capacity;
    out.stateRows.add(new StateRow(name, "station", "0 .." + most));
  }

  private String speed() {
    String own = station.speed == null ? "" : station.speed.name() + "()";
    if (station.rule == Discipline.PS) {
      return (own.isEmpty() ? "" : own + " x ") + "min(1, servers/size)";
    }
    return (own.isEmpty() ? "1" : own) + (station.policy().preempts() ? ", 0 if preempted" : "");
  }

  private void row(String detail, String kind, String law, String when, String speed, String does) {
    out.sourceRows.add(new SourceRow(station.fullName() + detail, kind, law, when, speed, does));
  }
}
