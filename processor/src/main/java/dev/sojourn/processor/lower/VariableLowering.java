package dev.sojourn.processor.lower;

import com.palantir.javapoet.TypeName;
import dev.sojourn.Integrator;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceGuard;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateKind;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.internal.table.ValueSet;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.LevelDecl;
import dev.sojourn.processor.model.ThresholdDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.LevelSpec;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PlaceSpec;
import dev.sojourn.processor.scheme.ThresholdSpec;
import dev.sojourn.processor.scheme.Variable;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;

/** Lowers one owner's state variables, stocks and levels, and the thresholds on them. */
final class VariableLowering {
  private final Lowering whole;
  private final Owner owner;

  VariableLowering(Lowering whole, Owner owner) {
    this.whole = whole;
    this.owner = owner;
  }

  PlaceSpec place(PlaceSpec place) {
    if (place.kind() != PlaceSpec.Kind.SIGNAL) {
      StateKind kind = place.kind() == PlaceSpec.Kind.STORE ? StateKind.STORE : StateKind.CONTAINER;
      whole.add(
          new StateRow(
              owner.nameOf(place.holder().name()),
              kind,
              new ValueSet.Between(0, place.capacity())));
    }
    return place;
  }

  Variable state(Variable state) {
    ValueSet values =
        state.isEnum()
            ? new ValueSet.OneOf(
                whole.types.asElement(state.type()).getEnclosedElements().stream()
                    .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                    .map(member -> member.getSimpleName().toString())
                    .sorted()
                    .toList())
            : new ValueSet.OfType(TypeName.get(state.type()).toString());
    whole.add(new StateRow(owner.nameOf(state.name()), StateKind.STATE, values, state.isArray()));
    return state;
  }

  LevelSpec level(LevelDecl level) {
    Call rate = Objects.requireNonNull(level.rate);
    StateRow row =
        new StateRow(
            owner.nameOf(level.variable.name()),
            StateKind.LEVEL,
            new ValueSet.Between(level.attrs.number("min"), level.attrs.number("max")),
            level.variable.isArray(),
            rate.name());
    return new LevelSpec(
        level.variable, whole.add(row), rate, level.attrs.choice("integrator", Integrator.class));
  }

  ThresholdSpec threshold(ThresholdDecl threshold) {
    Attrs attrs = threshold.attrs();
    LevelDecl level = threshold.level();
    String name = threshold.routine().name();
    SourceRow row =
        new SourceRow(
            owner.nameOf(name),
            SourceKind.THRESHOLD,
            SourceLaw.Implied.CROSSING,
            new SourceGuard.Reaching(
                attrs.string("value"), level == null, attrs.number("above"), attrs.number("below")),
            List.of(),
            new Routine(Routine.Action.CALL, name),
            List.of(),
            List.of(),
            attrs.integer("order"),
            Long.MAX_VALUE);
    return new ThresholdSpec(
        threshold.routine(),
        whole.add(row),
        level == null ? null : level.variable,
        threshold.method(),
        attrs.has("above") || attrs.has("below"));
  }
}
