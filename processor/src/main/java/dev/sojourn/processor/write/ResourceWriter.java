package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.sojourn.Entity;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.ResourceNode;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;

/** Writes the class of a resource, and wires it to the user's field. */
final class ResourceWriter {
  private final Writing out;
  private final StationDecl station;

  ResourceWriter(Writing out, StationDecl station) {
    this.out = out;
    this.station = station;
  }

  void write() {
    Scope scope = station.scope();
    ClassName name = out.names.type(scope, station.name(), "Resource");
    ClockDraft clock =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(ResourceNode.class, Entity.class),
            "Resource " + station.fullName() + ": the holds of its processes end its services.");
    ClassCode classes = new ClassCode(out, station, clock);
    clock
        .constructor
        .addParameter(Handle.class, "handle")
        .addStatement(
            "super(path,$W$L)",
            new GeneralCode(out, station, clock).declared().add(classes.names()).build())
        .addStatement("$T.attach(handle, this)", Handles.class);
    classes.addClassOf();
    new HandlerCode(out, station).addHooks(clock);
    out.draft(scope).members.add(clock.build());
    new HolderCode(out)
        .write(
            scope,
            station.holder(),
            name,
            out.names.field(scope, station.name(), "Resource"),
            (path, handle) -> CodeBlock.of("$L, $L", path, handle));
    String most = station.capacity == Integer.MAX_VALUE ? "" : " " + station.capacity;
    out.stateRows.add(new StateRow(station.fullName(), "resource", "0 .." + most));
  }
}
