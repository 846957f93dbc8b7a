package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.processor.model.Call;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Calls to the user's methods and constructors. An entity is always in the variable "entity". */
final class CallCode {
  private static final CodeBlock ENTITY = CodeBlock.of("entity");

  private final Writing out;

  /** The expressions that a call may be given. The random stream is made only if it is taken. */
  record Given(CodeBlock entity, CodeBlock station, String path, Supplier<String> rng) {}

  CallCode(Writing out) {
    this.out = out;
  }

  /** A call from inside a clock's class, on that clock's stream for {@code purpose}. */
  CodeBlock fromClock(Call call, ClockDraft clock, String purpose) {
    return of(call, inClock(clock, purpose));
  }

  /** A call from the runner of the method's own scope, on the method's own stream. */
  CodeBlock fromScope(Call call) {
    String path = out.names.path(call.scope());
    return of(call, new Given(ENTITY, ENTITY, path, () -> ownRng(call)));
  }

  /** The field with the stream of a handler. */
  String ownRng(Call call) {
    String owner = call.isOnEntity() ? call.owner().getSimpleName() + "." : "";
    return out.draft(call.scope()).rng(owner + call.name());
  }

  CodeBlock of(Call call, Given given) {
    Object receiver = call.isOnEntity() ? given.entity() : out.names.object(call.scope());
    if (call.method().getModifiers().contains(Modifier.STATIC)) {
      // A class does not inherit the static methods of an interface.
      Element owner = call.owner();
      TypeMirror named = owner.getKind().isInterface() ? owner.asType() : call.scope().type();
      receiver = CodeBlock.of("$T", out.erased(named));
    }
    return CodeBlock.of("$L.$L($L)", receiver, call.name(), arguments(call, given));
  }

  /** Makes an entity of a source's class. */
  CodeBlock construct(Call constructor, DeclaredType type, ClockDraft clock) {
    CodeBlock arguments = arguments(constructor, inClock(clock, "routine"));
    return construct(type, out.names.object(constructor.scope()), arguments);
  }

  /** Makes an object; {@code outer} is used if its class is an inner one. */
  static CodeBlock construct(DeclaredType type, String outer, CodeBlock arguments) {
    TypeElement element = (TypeElement) type.asElement();
    if (element.getNestingKind() == NestingKind.MEMBER
        && !element.getModifiers().contains(Modifier.STATIC)) {
      String diamond = type.getTypeArguments().isEmpty() ? "" : "<>";
      return CodeBlock.of("$L.new $L$L($L)", outer, element.getSimpleName(), diamond, arguments);
    }
    return CodeBlock.of("new $T($L)", type, arguments);
  }

  private static Given inClock(ClockDraft clock, String purpose) {
    return new Given(ENTITY, ENTITY, "path", () -> clock.rng(purpose));
  }

  CodeBlock arguments(Call call, Given given) {
    return call.arguments().stream()
        .map(
            argument ->
                switch (argument) {
                  case ENTITY -> exactly(call, argument, given.entity());
                  case STATION -> exactly(call, argument, given.station());
                  case SIM -> CodeBlock.of("sim");
                  case RNG -> CodeBlock.of("$L", given.rng().get());
                  case INDEX -> CodeBlock.of("$L", Code.index(given.path()));
                })
        .collect(CodeBlock.joining(", "));
  }

  /** Casts a value where its narrower type could lead Java to choose another overload. */
  private CodeBlock exactly(Call call, Call.Argument argument, CodeBlock value) {
    ExecutableElement method = call.method();
    long overloads =
        out.environment.getElementUtils().getAllMembers(call.scope().element()).stream()
            .filter(
                m ->
                    m instanceof ExecutableElement
                        && m.getSimpleName().equals(method.getSimpleName()))
            .count();
    if (overloads < 2 && !call.isOnEntity()) {
      return value;
    }
    TypeMirror declared =
        argument == Call.Argument.ENTITY && call.entityType() != null
            ? call.entityType()
            : method.getParameters().get(call.arguments().indexOf(argument)).asType();
    return declared.getKind() == TypeKind.DECLARED
        ? CodeBlock.of("($T) $L", out.erased(declared), value)
        : value;
  }
}
