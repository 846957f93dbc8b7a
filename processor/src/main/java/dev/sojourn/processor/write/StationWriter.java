package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.StationNode;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the class of a station, and wires it to the user's field. */
final class StationWriter {
  private final Writing out;
  private final StationDecl station;
  private final TypeName entity;

  StationWriter(Writing out, StationDecl station) {
    this.out = out;
    this.station = station;
    entity = TypeName.get(station.entityType());
  }

  /** The field that holds the station's node, or an array of them, in its scope's runner. */
  static String field(Writing out, StationDecl station) {
    return out.names.field(station.scope(), station.name(), "Station");
  }

  void write() {
    ClassName name = out.names.type(station.scope(), station.name(), "Station");
    ClockDraft clock =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(ClassName.get(StationNode.class), entity),
            "Station " + station.fullName() + ": it fires when a service ends.");
    new GeneralCode(out, station, clock).write();
    clock.constructor.addParameter(Handle.class, "handle");
    clock.constructor.addStatement("$T.attach(handle, this)", Handles.class);
    new HandlerCode(out, station).addHooks(clock);
    if (station.is("split") || hasUncheckedRoute()) {
      TypeName anyClass =
          ParameterizedTypeName.get(
              ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));
      CodeBlock literal = CodeBlock.of("$T.class", out.erased(station.entityType()));
      clock.type.addMethod(Code.getter(Modifier.PROTECTED, anyClass, "takes", literal));
    }
    out.draft(station.scope()).members.add(clock.build());
    wire(name);
    new StationRows(out, station).add();
  }

  private void wire(ClassName name) {
    Scope scope = station.scope();
    String field = field(out, station);
    if (station.isScope()) {
      Draft draft = out.draft(scope);
      draft.field(name, field);
      draft.build.add(
          Code.statement(
              "$L = new $T($L, $L)", field, name, out.names.path(scope), out.names.object(scope)));
    } else {
      new HolderCode(out)
          .write(
              scope, station.holder(), name, field, (at, held) -> CodeBlock.of("$L, $L", at, held));
    }
    if (station.speed != null) {
      boolean isArray = station.holder().isArray() && !station.isScope();
      CodeBlock refresh = Code.statement("$L$L.refresh()", field, isArray ? "[i]" : "");
      out.draft(scope).at(Stage.REFRESH).add(isArray ? Code.forEach(field, refresh) : refresh);
    }
    out.addClock(scope, field, station.holder().isArray());
  }

  private boolean hasUncheckedRoute() {
    return out.model.stations().stream().anyMatch(s -> isUnchecked(s.route, s.entityType()))
        || out.model.sources().stream().anyMatch(s -> isUnchecked(s.route, s.entityType()));
  }

  private boolean isUnchecked(RouteDecl route, @Nullable TypeMirror sent) {
    return route.by() != null && sent != null && !RouteCode.isSafe(out, route.by(), sent);
  }
}
