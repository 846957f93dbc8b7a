package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.Spot;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads how a station queues, serves and routes. */
final class StationReader {
  private final Reading in;

  StationReader(Reading in) {
    this.in = in;
  }

  void read(StationDecl station) {
    Attrs queue = attrs(station, "Queue");
    if (queue != null) {
      readQueue(station, queue);
    }
    if (station.isResource()) {
      return;
    }
    Attrs service = attrs(station, "Service");
    if (service == null) {
      in.report(
          Spot.of(station.holder().field()),
          Problem.MISSING_ATTRIBUTE,
          "station " + station.name(),
          "a @Service (dist = \"const\", mean = 0 takes no time); if the field only refers to"
              + " another station, mark it transient");
    } else {
      Role role =
          Role.of("a service time", Role.Returns.NUMBER, station.isIndexed())
              .withEntity(station.entityType());
      station.service = new LawReader(in).dist(service, role);
    }
    Attrs route = attrs(station, "Route");
    if (route != null) {
      station.route =
          new RouteReader(in).read(route.alone(), station.entityType(), station.isIndexed());
    }
  }

  private void readQueue(StationDecl station, Attrs queue) {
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

  /** The annotation on the field, over those on its class and the classes above that. */
  @Nullable Attrs attrs(StationDecl station, String annotation) {
    Attrs inherited = station.isScope() ? ofClass(station.scope(), annotation) : null;
    return in.attrs(station.holder().field(), annotation, station.owner(), inherited);
  }

  private @Nullable Attrs ofClass(Scope scope, String annotation) {
    List<TypeElement> lineage = in.members(scope.element()).lineage;
    Attrs attrs = null;
    for (int i = lineage.size() - 1; i >= 0; i--) {
      attrs = in.attrs(lineage.get(i), annotation, scope, attrs);
    }
    return attrs;
  }
}
