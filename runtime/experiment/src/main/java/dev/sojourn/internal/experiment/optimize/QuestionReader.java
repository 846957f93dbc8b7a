package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.replicate.Response;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.param.Parameter;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.param.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a question into a space of designs and the criteria that judge them, or refuses it. */
final class QuestionReader {
  private static final Pattern RELATION = Pattern.compile("([^<>=]+)(<=|>=|==|<|>|=)([^<>=]+)");

  /** What {@code a < b} keeps between the two, as a share of the numbers in it. */
  private static final double STRICT = 1000 * DesignSpace.ROUNDING;

  private final Question question;
  private final Plan plan;
  private final Parameters parameters;
  private final List<Dimension> dimensions = new ArrayList<>();
  private final Set<String> varied = new LinkedHashSet<>();
  private final List<LinearForm> sums = new ArrayList<>();
  private final List<MetricLimit> limits = new ArrayList<>();
  private final List<Response> responses = new ArrayList<>();
  private @Nullable LinearForm sum;

  final DesignSpace space;
  final Criteria criteria;

  QuestionReader(Question question, Plan plan) {
    this.question = question;
    this.plan = plan;
    String objective = question.objective;
    if (objective == null) {
      throw new BadInput("there is nothing to optimize; give --minimize NAME or --maximize NAME");
    }
    Scenario defaults = plan.of(List.of()).scenario(0);
    List<Parameter> declared = defaults.declared();
    parameters = defaults.parameters();
    readDimensions(declared);
    readObjective(objective);
    question.constraints.forEach(this::readConstraint);
    space = new DesignSpace(dimensions, sums);
    criteria =
        new Criteria(objective, question.maximize, sum, limits, responses, question.tolerance);
  }

  private void readDimensions(List<Parameter> declared) {
    if (plan.sweep.size() > 1 || !plan.sweep.names().isEmpty()) {
      dimensions.add(new Dimension.ScenarioRows(plan.sweep, parameters::valueOf));
      varied.addAll(plan.sweep.names());
    }
    for (String name : question.varied) {
      if (plan.settings.containsKey(name) || !varied.add(name)) {
        throw new BadInput(
            name + " is given to --over, and is also set or swept; leave out one of the two");
      }
      boolean whole =
          declared.stream()
              .anyMatch(
                  p -> p.name().equals(Names.withoutIndices(name)) && p.type().contains("whole"));
      String range = question.ranges.get(name);
      Dimension dimension =
          range == null
              ? Dimension.ValueList.of(name, question.lists.getOrDefault(name, List.of()))
              : Dimension.parse(name, range, whole);
      if (whole && dimension instanceof Dimension.ValueList list && list.isOrdered()) {
        list.texts().forEach(text -> Values.whole(name, text, Long.MIN_VALUE, Long.MAX_VALUE));
      }
      dimensions.add(dimension);
    }
    if (dimensions.isEmpty()) {
      throw new BadInput(
          "there is nothing to choose from; give --over NAME=VALUES, or the candidates as scenarios");
    }
    // This refuses a name that the model does not declare.
    varied.forEach(parameters::valueOf);
  }

  private void readObjective(String text) {
    LinearForm form = LinearForm.parse(text);
    if (form != null && isOfParameters(form)) {
      sum = resolved(form, "the objective " + text);
    } else if (form != null && isOneName(form, 1) && form.constant() == 0) {
      responses.add(new Response(metric(form, "the objective"), Double.NaN));
    } else {
      throw new BadInput(
          "the objective is \""
              + text
              + "\", but must be one metric, or a sum of the parameters that are varied, such as"
              + " 2*a+b; for any other formula, give the model a @Metric");
    }
  }

  private void readConstraint(String text) {
    Matcher parts = RELATION.matcher(text);
    LinearForm left = parts.matches() ? side(parts.group(1)) : null;
    LinearForm right = left == null ? null : side(parts.group(3));
    if (left == null || right == null) {
      throw new BadInput(
          "the constraint is \""
              + text
              + "\", but must compare a metric with a number, as in 'fill>=0.95', or sums of"
              + " parameters, as in 'a+b<=10'; put it in quotes, or the shell takes < and > for its own");
    }
    String relation = parts.group(2);
    LinearForm excess = relation.startsWith(">") ? right.minus(left) : left.minus(right);
    if (isOfParameters(excess)) {
      addSums(resolved(excess, "the constraint " + text), relation);
    } else if (!(isOneName(excess, 1) || isOneName(excess, -1))) {
      throw new BadInput(
          "the constraint "
              + text
              + " must limit one metric by a number, or a sum of the parameters that are varied;"
              + " for any other formula, give the model a @Metric");
    } else if (relation.startsWith("=")) {
      throw new BadInput(
          "the constraint "
              + text
              + " asks a metric to equal a number, which no simulation can show; write <= or >=");
    } else {
      boolean atMost = isOneName(excess, 1);
      double bound = (atMost ? -excess.constant() : excess.constant()) + 0.0;
      addLimit(text.strip(), metric(excess, "the constraint " + text), bound, atMost);
    }
  }

  /** A sum, or a duration such as {@code 20s}. */
  private @Nullable LinearForm side(String text) {
    BigDecimal duration = parameters.time().duration(text.strip());
    return duration == null
        ? LinearForm.parse(text)
        : new LinearForm(Map.of(), duration.doubleValue());
  }

  private void addSums(LinearForm excess, String relation) {
    double gap = 0;
    for (Dimension dimension : dimensions) {
      gap +=
          Math.abs(excess.part(dimension, 0))
              + Math.abs(excess.part(dimension, dimension.size() - 1));
    }
    gap = relation.endsWith("=") ? 0 : STRICT * (gap + Math.abs(excess.constant()));
    sums.add(new LinearForm(excess.weights(), excess.constant() + gap));
    if (relation.startsWith("=")) {
      sums.add(excess.times(-1));
    }
  }

  private void addLimit(String text, String metric, double bound, boolean atMost) {
    int column = responses.size() + (sum == null ? 0 : 1);
    responses.add(new Response(metric, Double.NaN));
    Map.Entry<String, String> statistic = Statistics.split(metric);
    if (statistic == null || !Statistics.isQuantile(statistic.getValue())) {
      limits.add(MetricLimit.plain(text, metric, bound, atMost, column));
      return;
    }
    responses.add(new Response(metric, atMost ? bound : Math.nextDown(bound)));
    double share = Statistics.share(statistic.getValue());
    limits.add(
        new MetricLimit(text, metric, bound, atMost, column, column + 1, share, atMost ? -1 : 1));
  }

  private boolean isOfParameters(LinearForm form) {
    return form.weights().keySet().stream().anyMatch(varied::contains);
  }

  private static boolean isOneName(LinearForm form, double weight) {
    return form.weights().size() == 1 && form.weights().containsValue(weight);
  }

  private String metric(LinearForm form, String where) {
    String name = form.weights().keySet().iterator().next();
    if (!parameters.valueOr(name, "").isEmpty()) {
      throw new BadInput(
          where
              + " names the parameter "
              + name
              + ", which is not varied; add --over "
              + name
              + "=VALUES");
    }
    return name;
  }

  /** The same sum, with the parameters that are not varied taken into its constant. */
  private LinearForm resolved(LinearForm form, String where) {
    Map<String, Double> weights = new LinkedHashMap<>(form.weights());
    weights.keySet().retainAll(varied);
    double constant = form.constant();
    for (Map.Entry<String, Double> term : form.weights().entrySet()) {
      if (!varied.contains(term.getKey())) {
        constant += term.getValue() * fixed(term.getKey(), where);
      }
    }
    LinearForm known = new LinearForm(weights, constant);
    for (Dimension dimension : dimensions) {
      for (int place = 0; !dimension.isOrdered() && place < dimension.size(); place++) {
        if (Double.isNaN(known.part(dimension, place))) {
          throw new BadInput(
              where + " needs numbers, but one candidate is " + Sweep.label(dimension.at(place)));
        }
      }
    }
    return known;
  }

  private double fixed(String name, String where) {
    double value = Dimension.numberIn(parameters.valueOr(name, ""));
    if (Double.isNaN(value)) {
      throw new BadInput(
          where
              + " is a sum of parameters, but \""
              + name
              + "\" is no parameter with a number; "
              + Words.suggest(name, varied)
              + " (to add a metric to a parameter, give the model a @Metric)");
    }
    return value;
  }
}
