package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.station.QueueRules;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.LawSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads the service annotations of a station: one for every class, and any for single classes. */
final class ServiceReader {
  private static final String[] FOR_THE_STATION = {
    "speed", "batch", "timeout", "merge", "uptime", "downtime", "failsWhileClosed"
  };

  private final ReadContext in;
  private final StationDecl station;
  private final LawAttributeReader laws;

  ServiceReader(ReadContext in, StationDecl station) {
    this.in = in;
    this.station = station;
    laws = new LawAttributeReader(in);
  }

  void read(List<Attrs> all) {
    if (all.isEmpty()) {
      String orElse =
          station.holder().variable() == null
              ? ""
              : ", or, if the field only refers to another station, mark it transient";
      in.report(
          SourcePosition.of(station.holder().field()), Problem.NO_SERVICE, station.name(), orElse);
    }
    Map<String, List<Attrs>> byClass = byClass(all);
    Attrs common = StationReader.merged(byClass.getOrDefault("", List.of()));
    byClass.remove("");
    byClass.values().forEach(own -> readClass(Objects.requireNonNull(StationReader.merged(own))));
    station.classLaws.sort(
        Comparator.comparing(own -> -in.members(ReadContext.element(own.type())).lineage.size()));
    station.serving = common;
    if (common != null) {
      if (byClass.isEmpty() || common.has("dist") || common.has("rate") || common.has("mean")) {
        station.service = laws.dist(common, role(station.entityType()));
      }
      readServers(common);
      readBatch(common);
    }
  }

  /** The annotations for each class, by its name; for every class, by the empty name. */
  private Map<String, List<Attrs>> byClass(List<Attrs> all) {
    Map<String, List<Attrs>> byClass = new TreeMap<>();
    for (Attrs attrs : all) {
      TypeMirror type = attrs.types("entity").get(0);
      boolean isCommon = ReadContext.isApi(type, "Entity");
      List<Attrs> same =
          byClass.computeIfAbsent(isCommon ? "" : type.toString(), key -> new ArrayList<>());
      if (same.stream().anyMatch(other -> other.spot().element().equals(attrs.spot().element()))) {
        String which = isCommon ? "every class" : ReadContext.simpleName(type);
        in.report(attrs.spot(), Problem.TWO_LAWS, station.name(), which);
      }
      same.add(attrs);
    }
    return byClass;
  }

  private void readClass(Attrs attrs) {
    TypeMirror type = attrs.types("entity").get(0);
    SourcePosition spot = attrs.spot("entity");
    String fix = "it holds for the whole station, so put it in a @Service without entity";
    in.exclude(attrs, "entity", fix, FOR_THE_STATION);
    if (!in.isEntity(type) || !in.isA(type, station.entityType())) {
      String takes = ReadContext.simpleName(station.entityType());
      in.report(
          spot,
          Problem.BAD_VALUE,
          "entity",
          ReadContext.simpleName(type),
          takes + " or a subclass, since " + station.name() + " takes no other");
    } else if (in.requireNameable(type, spot)) {
      LawSpec law = laws.dist(attrs, role(type));
      if (law != null) {
        station.classLaws.add(new StationDecl.ClassLaw((DeclaredType) type, law, spot));
      }
    }
  }

  private void readServers(Attrs attrs) {
    Role speed =
        Role.pure("a speed", Role.Returns.NUMBER, station.isIndexed())
            .withStation(station.holder().type());
    station.speed = new CallReader(in).named(attrs, "speed", speed);
    station.uptime = laws.call(attrs, "uptime", null);
    station.downtime = laws.call(attrs, "downtime", null);
    in.needs(attrs, "uptime", "downtime");
    in.needs(attrs, "downtime", "uptime");
    in.needs(attrs, "failsWhileClosed", "uptime");
  }

  private void readBatch(Attrs attrs) {
    long batch = in.atLeast(attrs, "batch", 1);
    in.needs(attrs, "timeout", "batch");
    if (attrs.flag("merge")) {
      in.needs(attrs, "merge", "batch");
    }
    double timeout = attrs.number("timeout");
    if (attrs.has("timeout") && !(timeout >= 0)) {
      in.report(
          attrs.spot("timeout"), Problem.BAD_VALUE, "timeout", Words.number(timeout), "0 or more");
    }
    if (batch > station.capacity && station.capacity > 0) {
      String rule = "at most the capacity, which is " + station.capacity;
      in.report(attrs.spot("batch"), Problem.BAD_VALUE, "batch", batch, rule);
    }
    if (batch > 1 && station.queue != null && !station.policy().allowsBatches()) {
      in.report(
          station.queue.spot("discipline"),
          Problem.BAD_VALUE,
          "discipline",
          station.rule,
          QueueRules.FOR_BATCHES);
    }
  }

  private Role role(TypeMirror entity) {
    return Role.of("a service time", Role.Returns.NUMBER, station.isIndexed()).withEntity(entity);
  }
}
