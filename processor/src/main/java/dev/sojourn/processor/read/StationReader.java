package dev.sojourn.processor.read;

import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads how a station queues, serves and routes. */
final class StationReader {
  private final ReadContext in;

  StationReader(ReadContext in) {
    this.in = in;
  }

  void read(StationDecl station) {
    station.queue = merged(all(station, "Queue"));
    if (station.queue != null) {
      new QueueReader(in, station, station.queue).read();
    }
    if (station.isResource()) {
      return;
    }
    new ServiceReader(in, station).read(all(station, "Service"));
    Attrs route = merged(all(station, "Route"));
    if (route != null) {
      station.route =
          new RouteReader(in).read(route.alone(), station.entityType(), station.isIndexed());
    }
  }

  /** The last of some annotations, over those before it. */
  static @Nullable Attrs merged(List<Attrs> all) {
    Attrs merged = null;
    for (Attrs attrs : all) {
      merged = attrs.over(merged);
    }
    return merged;
  }

  /** The annotations of one kind on its classes, from the highest down, and then on its field. */
  private List<Attrs> all(StationDecl station, String annotation) {
    List<Attrs> all = new ArrayList<>();
    if (station.isScope()) {
      List<TypeElement> lineage = in.members(station.scope()).lineage;
      for (int i = lineage.size() - 1; i >= 0; i--) {
        add(all, lineage.get(i), annotation, station.scope());
      }
    }
    if (!station.isScope() || station.holder().variable() != null) {
      add(all, station.holder().field(), annotation, station.owner());
    }
    return all;
  }

  private static void add(List<Attrs> all, Element element, String annotation, Scope scope) {
    for (AnnotationMirror mirror : ReadContext.mirrors(element)) {
      if (ReadContext.isApi(mirror.getAnnotationType(), annotation)) {
        all.add(new Attrs(element, mirror, scope, null));
      }
    }
  }
}
