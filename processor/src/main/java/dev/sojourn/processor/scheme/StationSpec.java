package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceRow;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A station or a resource, or an array of them.
 *
 * @param owner the station's own if it has a class of its own, and else that of its field
 * @param home the owner of its field
 * @param service null for a resource, and when each class has a law of its own
 * @param classLaws with a subclass ahead of its superclass
 * @param classes those with metrics of their own, in order of name
 * @param narrowFirst the same, with a subclass ahead of its superclass
 * @param route null for a resource
 * @param checksClass whether it may be sent an entity that the compiler cannot vouch for
 */
public record StationSpec(
    Owner owner,
    Owner home,
    Holder holder,
    TypeMirror entityType,
    QueueSpec queue,
    @Nullable DrawnRow service,
    List<ClassService> classLaws,
    @Nullable DrawnRow patience,
    @Nullable DrawnRow uptime,
    @Nullable DrawnRow downtime,
    @Nullable Call speed,
    @Nullable Call orderBy,
    @Nullable Call balk,
    List<EntityClass> classes,
    List<EntityClass> narrowFirst,
    List<HandlerSpec> handlers,
    @Nullable RouteSpec route,
    boolean checksClass) {
  /** A law, and its row in the source table. */
  public record DrawnRow(LawSpec law, SourceRow row) {}

  /** The service time of one class of entities. */
  public record ClassService(EntityClass entity, DrawnRow time) {}

  public String name() {
    return holder.name();
  }

  public boolean isResource() {
    return route == null;
  }

  /** Whether it is the same object as its owner. */
  public boolean hasOwnClass() {
    return !owner.equals(home);
  }
}
