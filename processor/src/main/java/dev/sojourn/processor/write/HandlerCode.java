package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.Handler;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.model.Target;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** The hooks of a station's class, each of which calls the handlers of one event. */
final class HandlerCode {
  private final Writing out;
  private final StationDecl station;

  HandlerCode(Writing out, StationDecl station) {
    this.out = out;
    this.station = station;
  }

  void addHooks(ClockDraft clock) {
    for (Handler.Event event : Handler.Event.values()) {
      List<Handler> handlers = out.model.handlers(station, event);
      if (!handlers.isEmpty()) {
        clock.type.addMethod(
            Code.override(Modifier.PROTECTED, TypeName.VOID, event.hook())
                .addParameter(TypeName.get(station.entityType()), "entity")
                .addCode(Code.all(handlers.stream().map(this::call).toList()))
                .build());
      }
    }
  }

  /** The user's own object for the station, from inside its class. */
  CodeBlock handle() {
    String object = out.names.object(station.scope());
    if (station.isScope()) {
      return CodeBlock.of("$L", object);
    }
    String index = station.holder().isArray() ? "[ownIndex]" : "";
    return CodeBlock.of("$L.$L$L", object, station.name(), index);
  }

  private CodeBlock call(Handler handler) {
    Call call = handler.call();
    List<CodeBlock> conditions = copyConditions(handler);
    CodeBlock entity = CodeBlock.of("entity");
    TypeMirror wanted = call.entityType();
    if (wanted != null && !out.types.isAssignable(station.entityType(), wanted)) {
      conditions.add(CodeBlock.of("entity instanceof $T", out.erased(wanted)));
      entity =
          CodeBlock.of(call.isOnEntity() ? "(($T) entity)" : "($T) entity", out.erased(wanted));
    }
    CallCode calls = new CallCode(out);
    CallCode.Given given = new CallCode.Given(entity, handle(), "path", () -> calls.ownRng(call));
    CodeBlock statement = Code.statement("$L", calls.of(call, given));
    return conditions.isEmpty()
        ? statement
        : Code.when(CodeBlock.join(conditions, " && "), statement);
  }

  /** What must hold when the handler names one copy of an array. */
  private List<CodeBlock> copyConditions(Handler handler) {
    List<CodeBlock> conditions = new ArrayList<>();
    for (Target.Step step :
        handler.named() == null ? List.<Target.Step>of() : handler.named().steps()) {
      if (step.index() == Target.Index.FIXED) {
        String path = step.part() == null ? "path" : out.names.path(step.part());
        conditions.add(CodeBlock.of("$L.index() == $L", path, step.value()));
      }
    }
    return conditions;
  }
}
