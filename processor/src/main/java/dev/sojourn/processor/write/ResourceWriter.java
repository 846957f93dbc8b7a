package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.sojourn.Entity;
import dev.sojourn.internal.process.ResourceNode;
import dev.sojourn.internal.process.ResourceRules;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Rule;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.Handler;
import dev.sojourn.processor.model.ResourceDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the class of a resource, and wires it to the user's field. */
final class ResourceWriter {
  private final Writing out;
  private final ResourceDecl resource;
  private final StationDecl station;

  ResourceWriter(Writing out, ResourceDecl resource) {
    this.out = out;
    this.resource = resource;
    station = resource.station();
  }

  void write() {
    Scope scope = station.scope();
    ClassName name = out.names.type(scope, station.name(), "Resource");
    ClockDraft clock =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(ResourceNode.class, Entity.class),
            "Resource " + station.fullName() + ": the holds of its processes end its services.");
    clock
        .constructor
        .addParameter(Handle.class, "handle")
        .addStatement(
            "super($L, path, $L, $L,$Wnew $T(path, $T.$L, $S, $S, $L))",
            ProcessWriter.scheduler(out),
            Code.whole(station.servers),
            Code.whole(station.capacity),
            ResourceRules.class,
            Rule.class,
            resource.rule(),
            resource.patience(),
            resource.shifts(),
            resource.preemptOnShrink())
        .addStatement("$T.attach(handle, this)", Handles.class);
    new HandlerCode(out, station).addHooks(clock);
    if (Stream.of(Handler.Event.values())
        .anyMatch(event -> !out.model.handlers(station, event).isEmpty())) {
      clock.type.addMethod(
          Code.override(Modifier.PROTECTED, TypeName.BOOLEAN, "hasHandlers")
              .addStatement("return true")
              .build());
    }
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
