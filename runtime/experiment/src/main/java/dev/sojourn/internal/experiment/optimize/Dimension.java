package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What is varied along one axis of the search. Its values have places, counted from 0. */
interface Dimension {
  Collection<String> names();

  int size();

  /** The parameters' values at a place. */
  Map<String, String> at(int place);

  /** One parameter's value as a number; NaN if it is none. */
  double number(String name, int place);

  /** Whether the values are numbers that rise with their places. */
  boolean isOrdered();

  /** Whether the places stand for all the real numbers between them. */
  default boolean isReal() {
    return false;
  }

  /**
   * Reads {@code a,b,c}, {@code from:to:step} or {@code from:to}.
   *
   * @param whole whether the parameter takes only whole numbers
   */
  static Dimension parse(String name, String text, boolean whole) {
    String[] ends = text.replace("_", "").split(":", -1);
    if (ends.length != 2 || Double.isNaN(numberIn(ends[0]) + numberIn(ends[1]))) {
      return ValueList.of(name, listed(name, text));
    }
    double from = numberIn(ends[0]);
    double to = numberIn(ends[1]);
    if (!(whole ? Math.ceil(from) <= to : from <= to) || Double.isInfinite(to - from)) {
      throw new BadInput(
          "the range "
              + name
              + "="
              + text
              + (from <= to && Double.isFinite(to - from) ? " holds no whole number" : " is empty")
              + "; write from:to with two finite numbers, the smaller first");
    }
    return whole || from == to
        ? ValueList.of(
            name, listed(name, Words.number(whole ? Math.ceil(from) : from) + ":" + ends[1] + ":1"))
        : RealRange.of(name, from, to);
  }

  private static List<String> listed(String name, String text) {
    try {
      return Lists.sweep(name, text);
    } catch (BadInput e) {
      throw new BadInput(String.valueOf(e.getMessage()).replaceFirst("^the sweep", "the range"));
    }
  }

  /** NaN for text that is no plain number. */
  static double numberIn(String text) {
    try {
      return new BigDecimal(text.strip().replace("_", "")).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Values that were listed or counted out. Numbers are put in order. */
  record ValueList(String name, List<String> texts, List<Double> numbers, boolean isOrdered)
      implements Dimension {
    static ValueList of(String name, List<String> given) {
      if (given.isEmpty()) {
        throw new BadInput("the range of " + name + " is empty; give a,b,c or from:to:step");
      }
      List<String> texts = new ArrayList<>(new LinkedHashSet<>(given));
      boolean ordered = texts.stream().noneMatch(text -> Double.isNaN(numberIn(text)));
      if (ordered) {
        texts.sort(Comparator.comparingDouble(Dimension::numberIn));
      }
      return new ValueList(name, texts, texts.stream().map(Dimension::numberIn).toList(), ordered);
    }

    @Override
    public Collection<String> names() {
      return List.of(name);
    }

    @Override
    public int size() {
      return texts.size();
    }

    @Override
    public Map<String, String> at(int place) {
      return Map.of(name, texts.get(place));
    }

    @Override
    public double number(String parameter, int place) {
      return numbers.get(place);
    }
  }

  /** An interval, as at least 100,000 round decimals, so that what is printed is what was run. */
  record RealRange(String name, double from, double to, BigDecimal first, BigDecimal step, int size)
      implements Dimension {
    static RealRange of(String name, double from, double to) {
      int scale = 5 - (int) Math.floor(Math.log10(to - from));
      BigDecimal first = BigDecimal.valueOf(from).setScale(scale, RoundingMode.FLOOR);
      BigDecimal last = BigDecimal.valueOf(to).setScale(scale, RoundingMode.CEILING);
      int steps = last.subtract(first).movePointRight(scale).intValue();
      return new RealRange(name, from, to, first, BigDecimal.valueOf(1, scale), steps + 1);
    }

    @Override
    public Collection<String> names() {
      return List.of(name);
    }

    @Override
    public Map<String, String> at(int place) {
      return Map.of(name, Words.number(number(name, place)));
    }

    @Override
    public double number(String parameter, int place) {
      double value = first.add(step.multiply(BigDecimal.valueOf(place))).doubleValue();
      return Math.max(from, Math.min(to, value));
    }

    @Override
    public boolean isOrdered() {
      return true;
    }

    @Override
    public boolean isReal() {
      return true;
    }
  }

  /**
   * The points of a sweep, or a table of scenarios.
   *
   * @param otherwise gives the value of a parameter that a row leaves alone
   */
  record ScenarioRows(Sweep sweep, UnaryOperator<String> otherwise) implements Dimension {
    @Override
    public Collection<String> names() {
      return sweep.names();
    }

    @Override
    public int size() {
      return sweep.size();
    }

    @Override
    public Map<String, String> at(int place) {
      return sweep.at(place);
    }

    @Override
    public double number(String name, int place) {
      String text = sweep.at(place).get(name);
      return numberIn(text == null ? otherwise.apply(name) : text);
    }

    @Override
    public boolean isOrdered() {
      return false;
    }
  }
}
