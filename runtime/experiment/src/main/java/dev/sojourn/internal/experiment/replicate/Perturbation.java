package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.param.Parameter;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.time.UnitKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two values of a parameter, close to its own, between which its effect is measured.
 *
 * @param whole whether it takes only whole numbers
 */
record Perturbation(String parameter, double own, double from, double to, boolean whole) {
  /** Attributes whose numbers are labels or change what the metrics are. */
  private static final List<String> NOT_QUANTITIES = List.of(".order", ".copies");

  /** The perturbations of the parameters that the plan names, or else of all that can be moved. */
  static List<Perturbation> all(Plan plan, int point) {
    Scenario scenario = plan.scenario(point);
    Map<String, Parameter> declared = new LinkedHashMap<>();
    for (Parameter parameter : scenario.declared()) {
      declared.put(parameter.name(), parameter);
    }
    boolean named = !plan.varied.isEmpty();
    List<Perturbation> perturbations = new ArrayList<>();
    for (String name : named ? plan.varied : List.copyOf(declared.keySet())) {
      String value = scenario.parameters().valueOf(name);
      Parameter parameter = Objects.requireNonNull(declared.get(Parameters.withoutIndices(name)));
      Perturbation perturbation =
          named || NOT_QUANTITIES.stream().noneMatch(name::endsWith)
              ? of(plan, point, name, parameter.type(), value)
              : null;
      if (perturbation != null) {
        perturbations.add(perturbation);
      } else if (named) {
        throw new BadInput(
            name
                + " is \""
                + value
                + "\", which cannot be moved a little; --vary takes whole numbers, and finite numbers other than 0");
      }
    }
    if (perturbations.isEmpty()) {
      throw new BadInput(
          "the model has no numeric parameter to take a sensitivity to; give it a @Param, and name that in its laws");
    }
    return perturbations;
  }

  private static @Nullable Perturbation of(
      Plan plan, int point, String name, String type, String text) {
    boolean whole = type.contains("whole");
    boolean isOne = type.endsWith(name.endsWith("]") ? "numbers" : "number");
    double own = isOne ? number(plan, name, text) : Double.NaN;
    if (!Double.isFinite(own) || (whole ? own >= Integer.MAX_VALUE : own == 0)) {
      return null;
    }
    double step = plan.sensitivityStep * Math.abs(own);
    step = whole ? Math.max(1, Math.rint(step)) : step;
    double up = rounded(own + step);
    double down = rounded(own - step);
    double to = accepts(plan, point, name, up) ? up : own;
    // One server fewer is seldom a small change, so a whole number goes down only if it must.
    double from = (!whole || to == own) && accepts(plan, point, name, down) ? down : own;
    return from == to ? null : new Perturbation(name, own, from, to, whole);
  }

  boolean isCentral() {
    return from != own && to != own;
  }

  Perturbation halved() {
    return new Perturbation(
        parameter,
        own,
        from == own ? own : rounded((own + from) / 2),
        to == own ? own : rounded((own + to) / 2),
        whole);
  }

  private static double number(Plan plan, String name, String text) {
    return text.isEmpty() ? Double.NaN : Values.number(name, text, plan.timeScale(), UnitKind.ANY);
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }

  private static boolean accepts(Plan plan, int point, String name, double value) {
    try {
      plan.scenario(point, Map.of(name, Words.number(value))).build(0, 0, false).close();
      return true;
    } catch (BadInput outOfRange) {
      return false;
    }
  }
}
