package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.PlaceSpec;
import dev.sojourn.processor.scheme.PlaceSpec.Kind;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the fields that are signals, stores or containers. */
final class PlaceReader {
  private final ReadContext in;

  PlaceReader(ReadContext in) {
    this.in = in;
  }

  static @Nullable Kind kindOf(TypeMirror type) {
    return Stream.of(Kind.values())
        .filter(k -> ReadContext.isApi(type, k.type))
        .findAny()
        .orElse(null);
  }

  void read(Kind kind, Holder holder, Scope scope, String what) {
    VariableElement field = (VariableElement) holder.field();
    in.allowOnly(field, scope, what, kind == Kind.SIGNAL && !holder.isArray() ? "" : "Stock");
    Attrs ofSignals =
        kind == Kind.SIGNAL && holder.isArray() ? in.attrs(field, "Stock", scope) : null;
    for (String name : List.of("capacity", "initial")) {
      if (ofSignals != null && ofSignals.has(name)) {
        in.report(
            ofSignals.spot(name), Problem.MISPLACED, name, "signals", "a Store or a Container");
      }
    }
    if (!holder.isArray()) {
      new VariableReader(in).requireAssignable(field, "remove final, so that it can be filled in");
    }
    Attrs stock = kind == Kind.SIGNAL ? null : in.attrs(field, "Stock", scope);
    double capacity = stock == null ? Double.POSITIVE_INFINITY : stock.number("capacity");
    double initial = stock == null ? 0 : stock.number("initial");
    if (stock != null && kind == Kind.STORE) {
      boolean isWhole = capacity >= 0 && capacity == Math.rint(capacity);
      require(stock, "capacity", isWhole, "a whole number, 0 or more");
      require(stock, "initial", initial == 0, "0 for a store; offer its first items in @OnStart");
    } else if (stock != null) {
      boolean fits =
          initial >= 0 && Double.isFinite(initial) && !(0 < capacity && capacity < initial);
      require(stock, "capacity", capacity > 0, "above 0");
      require(stock, "initial", fits, "finite, and from 0 to the capacity");
    }
    scope.places.add(new PlaceSpec(holder, kind, capacity, initial));
  }

  private void require(Attrs stock, String name, boolean holds, String rule) {
    if (!holds) {
      in.report(stock.spot(name), Problem.BAD_VALUE, name, Words.number(stock.number(name)), rule);
    }
  }
}
