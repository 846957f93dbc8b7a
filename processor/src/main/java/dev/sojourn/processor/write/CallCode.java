package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.processor.scheme.Call;
import java.util.function.Supplier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Calls to the user's methods and constructors. An entity is always in the variable "entity". */
final class CallCode {
  static final CodeBlock ENTITY = CodeBlock.of("entity");

  private final WriteContext out;

  /**
   * What a call may be given. The random stream is made only if it is taken.
   *
   * @param narrows whether the method wants a narrower type than "entity" has
   */
  record Offer(boolean narrows, CodeBlock station, String path, Supplier<String> rng) {}

  CallCode(WriteContext out) {
    this.out = out;
  }

  /** A call from inside a clock's class, on that clock's stream for {@code purpose}. */
  CodeBlock fromClock(Call call, ClockDraft clock, String purpose) {
    return of(call, inClock(clock, purpose));
  }

  /** A call from the runner of the method's owner, on the method's own stream. */
  CodeBlock fromOwner(Call call) {
    return of(call, new Offer(false, ENTITY, out.names.path(call.owner()), () -> ownRng(call)));
  }

  /** The field with the stream of a handler. */
  String ownRng(Call call) {
    String prefix = call.isOnEntity() ? call.declarer().getSimpleName() + "." : "";
    return out.draft(call.owner()).rng(prefix + call.name());
  }

  CodeBlock of(Call call, Offer offer) {
    Object receiver =
        call.isOnEntity()
            ? out.entities.as(call.entityType(), offer.narrows())
            : out.names.object(call.owner());
    return out.access.call(call, receiver, arguments(call, offer));
  }

  /** Makes an entity of a source's class. */
  CodeBlock construct(Call constructor, DeclaredType type, ClockDraft clock) {
    CodeBlock arguments = arguments(constructor, inClock(clock, "routine"));
    return out.access.construct(
        type, out.names.object(constructor.owner()), constructor, arguments);
  }

  private static Offer inClock(ClockDraft clock, String purpose) {
    return new Offer(false, ENTITY, "path", () -> clock.rng(purpose));
  }

  CodeBlock arguments(Call call, Offer offer) {
    return call.arguments().stream()
        .map(
            argument ->
                switch (argument) {
                  case ENTITY ->
                      exactly(call, argument, out.entities.as(call.entityType(), offer.narrows()));
                  case STATION -> exactly(call, argument, offer.station());
                  case SIM -> CodeBlock.of("sim");
                  case RNG -> CodeBlock.of("$L", offer.rng().get());
                  case INDEX -> CodeBlock.of("$L", Code.index(offer.path()));
                })
        .collect(CodeBlock.joining(", "));
  }

  /** Casts a value where its narrower type could lead Java to choose another overload. */
  private CodeBlock exactly(Call call, Call.Argument argument, CodeBlock value) {
    TypeMirror declared =
        argument == Call.Argument.ENTITY && call.entityType() != null
            ? call.entityType()
            : call.method().getParameters().get(call.arguments().indexOf(argument)).asType();
    return call.isOverloaded() && declared.getKind() == TypeKind.DECLARED
        ? CodeBlock.of("($T) $L", out.erased(declared), value)
        : value;
  }
}
