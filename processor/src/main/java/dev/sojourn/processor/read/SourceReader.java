package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.read.Role.Returns;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads sources in their three forms: an entity class, a method that returns one, a void method.
 */
final class SourceReader {
  private final ReadContext in;
  private final CallReader calls;

  SourceReader(ReadContext in) {
    this.in = in;
    calls = new CallReader(in);
  }

  void read(Scope scope) {
    for (EntityDecl entity : scope.entities) {
      Attrs attrs = attrs(entity.element(), scope);
      Call constructor = attrs == null ? null : constructor(entity, attrs);
      if (attrs != null && constructor != null) {
        add(new SourceDecl(entity.name(), scope, attrs, constructor, entity.type()));
      }
    }
    for (ExecutableElement method : in.members(scope).methods) {
      Attrs attrs = attrs(method, scope);
      if (attrs != null) {
        Role role = Role.of("a source", Returns.ENTITY_OR_NOTHING, hasIndex(attrs, scope));
        Call routine = calls.bind(method, scope, null, role, SourcePosition.of(method));
        if (routine != null) {
          TypeMirror made =
              routine.returnType().getKind() == TypeKind.VOID ? null : routine.returnType();
          add(new SourceDecl(routine.name(), scope, attrs, routine, made));
        }
      }
    }
    scope.sources.sort(Comparator.comparing(SourceDecl::name));
  }

  private @Nullable Attrs attrs(Element element, Scope scope) {
    Attrs attrs = in.attrs(element, "Source", scope);
    Attrs route = in.attrs(element, "Route", scope);
    if (attrs == null && route != null) {
      in.report(
          route.spot(),
          Problem.MISPLACED,
          "@Route",
          element.getSimpleName(),
          AnnotationTargets.of("Route"));
    }
    return attrs;
  }

  private void add(SourceDecl source) {
    Attrs attrs = source.attrs();
    boolean hasIndex = hasIndex(attrs, source.scope());
    in.atLeast(attrs, "copies", 1);
    in.atLeast(attrs, "limit", 0);
    source.when = calls.named(attrs, "when", Role.pure("a guard", Returns.BOOLEAN, hasIndex));
    source.speed = calls.named(attrs, "speed", Role.pure("a speed", Returns.NUMBER, hasIndex));
    new TimingReader(in).read(source, hasIndex);
    new AccessReader(in).read(source);
    readDestination(source, hasIndex);
    source.scope().sources.add(source);
  }

  private void readDestination(SourceDecl source, boolean hasIndex) {
    Attrs attrs = source.attrs();
    Attrs route = in.attrs(attrs.spot().element(), "Route", source.scope());
    TypeMirror entity = source.entityType();
    if (entity == null) {
      if (attrs.has("to") || route != null) {
        SourcePosition spot = route != null ? route.spot() : attrs.spot("to");
        String name = source.name() + "()";
        in.report(spot, Problem.BAD_RETURN, name, "void", "a source with a station", "an entity");
      }
    } else if (source.isClass() && ReadContext.declaresStation(attrs.spot().element())) {
      readOwnQueue(source, hasIndex);
    } else if (route != null && attrs.has("to")) {
      in.report(attrs.spot("to"), Problem.CONFLICT, "to", "@Route", "keep one of them");
    } else if (route != null) {
      source.route = new RouteReader(in).read(route, entity, hasIndex);
    } else if (attrs.has("to")) {
      Destination to =
          new TargetReader(in)
              .single(attrs.string("to"), source.scope(), hasIndex, attrs.spot("to"));
      source.route = to == null ? RouteDecl.EXIT : new RouteDecl(List.of(to), List.of(1.0), null);
    } else if (!source.scope().asOwner().hasObject() && EntityClass.isPlain(entity)) {
      in.report(attrs.spot(), Problem.NO_QUEUE, source.name());
    }
  }

  /**
   * A class with a queue of its own sends its entities there, and its route leads on from there.
   */
  private void readOwnQueue(SourceDecl source, boolean hasIndex) {
    Attrs attrs = source.attrs();
    if (attrs.has("to") && !attrs.string("to").equals(StationClassReader.OWN)) {
      String fix =
          "its entities go to its own queue, so write @Route(\""
              + attrs.string("to")
              + "\") to send them on from there";
      in.report(attrs.spot("to"), Problem.CONFLICT, "to", "@Queue on the same class", fix);
    }
    Destination own =
        new TargetReader(in)
            .destination(StationClassReader.OWN, source.scope(), hasIndex, attrs.spot());
    source.route = own == null ? RouteDecl.EXIT : new RouteDecl(List.of(own), List.of(1.0), null);
  }

  private @Nullable Call constructor(EntityDecl entity, Attrs attrs) {
    TypeElement type = entity.element();

    List<ExecutableElement> all = ElementFilter.constructorsIn(type.getEnclosedElements());
    ExecutableElement chosen =
        all.size() == 1 ? all.get(0) : FieldReader.plainConstructor(in, type);
    String fault = null;
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      fault = "it is abstract, so put @Source on a subclass";
    } else if (FieldReader.isInner(type)
        && !in.members(entity.scope()).lineage.contains(type.getEnclosingElement())) {
      fault = "it is an inner class of another class, so make it static";
    } else if (chosen == null) {
      fault = "give it one without parameters, or put @Source on a method that returns it";
    }
    if (fault != null || chosen == null) {
      in.report(
          SourcePosition.of(type), Problem.NO_CONSTRUCTOR, entity.name(), String.valueOf(fault));
      return null;
    }
    Role role = Role.of("a source", Returns.ANYTHING, hasIndex(attrs, entity.scope()));
    return calls.bind(chosen, entity.scope(), entity.type(), role, SourcePosition.of(chosen));
  }

  private static boolean hasIndex(Attrs attrs, Scope scope) {
    return attrs.has("copies") || scope.isIndexed();
  }
}
