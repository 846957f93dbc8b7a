package dev.sojourn.processor.read;

import dev.sojourn.Discipline;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.internal.station.Policy;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.StationDecl;
import java.util.List;

/** Reads the queue annotation of a station, and what a resource shares of it. */
final class QueueReader {
  private static final List<String> FOR_STATIONS =
      List.of("preemption", "orderBy", "quantum", "balk", "join", "split");

  private final ReadContext in;
  private final StationDecl station;
  private final Attrs queue;

  QueueReader(ReadContext in, StationDecl station, Attrs queue) {
    this.in = in;
    this.station = station;
    this.queue = queue;
  }

  void read() {
    readSize();
    if (queue.has("shifts")) {
      readShifts();
    }
    if (station.isResource()) {
      FOR_STATIONS.stream()
          .filter(queue::has)
          .forEach(name -> in.report(queue.spot(name), Problem.STATION_ONLY, name, station.name()));
      return;
    }
    CallReader calls = new CallReader(in);
    station.patience =
        new LawAttributeReader(in).call(queue, "patience", role("a patience", Role.Returns.NUMBER));
    station.orderBy = calls.named(queue, "orderBy", role("an order", Role.Returns.NUMBER));
    station.balk = calls.named(queue, "balk", role("a test for balking", Role.Returns.BOOLEAN));
    readDiscipline();
    for (String gathering : List.of("join", "split")) {
      if (queue.flag(gathering)) {
        String fix = "it has no single entity to hold back; block at the next station instead";
        in.exclude(queue, gathering, fix, "whenFull");
      }
    }
  }

  private void readSize() {
    station.servers = (int) in.atLeast(queue, "servers", 0);
    station.capacity = (int) in.atLeast(queue, "capacity", 1);
    if (station.capacity > 0
        && station.servers > station.capacity
        && station.servers != Integer.MAX_VALUE) {
      in.report(
          queue.spot("servers"),
          Problem.TOO_MANY_SERVERS,
          station.servers,
          station.capacity,
          station.servers);
    }
  }

  private void readShifts() {
    in.exclude(
        queue.giverOf("shifts").alone(),
        "shifts",
        "the shifts give the number of servers, so remove it",
        "servers");
    station.meanShift = ScheduleAttribute.mean(in, queue, "shifts", ScheduleReader.Kind.SERVERS);
  }

  private void readDiscipline() {
    boolean isImplied = queue.has("orderBy") && !queue.has("discipline");
    station.rule = isImplied ? Discipline.PRIORITY : queue.choice("discipline", Discipline.class);
    if (queue.has("orderBy") && station.policy().order() != Policy.Order.PRIORITY) {
      String rule = "PRIORITY or PREEMPTIVE to go by orderBy";
      in.report(queue.spot("discipline"), Problem.BAD_VALUE, "discipline", station.rule, rule);
    }
    double quantum = queue.number("quantum");
    if (!(quantum > 0)) {
      in.report(
          queue.spot("quantum"), Problem.BAD_VALUE, "quantum", Words.number(quantum), "above 0");
    }
  }

  private Role role(String label, Role.Returns returns) {
    return Role.of(label, returns, station.isIndexed())
        .withEntity(station.entityType())
        .withStation(station.holder().type());
  }
}
