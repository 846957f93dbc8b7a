package dev.sojourn.internal.param;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Laws;
import dev.sojourn.internal.schedule.Schedule;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.time.UnitKind;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one place in a model. Each method declares a parameter with its default and
 * returns the value in force.
 */
public final class Settings {
  private final Parameters all;
  private final String instance;
  private final String place;
  private final String scope;
  private final Map<String, Double> numbers;

  /**
   * Makes the view from one place. Each name is empty or ends in a dot.
   *
   * @param instance the place's name, with indices
   * @param place the same without indices
   * @param scope where the names in its laws are looked up
   * @param numbers the numeric {@code @Param}s of the replication, by full name
   */
  public Settings(
      Parameters all, String instance, String place, String scope, Map<String, Double> numbers) {
    this.all = all;
    this.instance = instance;
    this.place = place;
    this.scope = scope;
    this.numbers = numbers;
  }

  /** The full name of an attribute, for messages. */
  public String nameOf(String attribute) {
    return instance + attribute;
  }

  /** Whether the experiment gives an attribute a value. Asking does not declare it. */
  public boolean isSet(String attribute) {
    return all.isSet(instance, place, attribute);
  }

  /** A number; NaN stands for one that is not given. */
  public double number(String attribute, double declared) {
    return number(attribute, declared, UnitKind.ANY);
  }

  /** A length of time, or an instant. */
  public double time(String attribute, double declared) {
    return number(attribute, declared, UnitKind.TIME);
  }

  private double number(String attribute, double declared, UnitKind kind) {
    String text = find(attribute, "number", declared);
    return text == null ? declared : parse(attribute, text, kind);
  }

  private double parse(String attribute, String text, UnitKind kind) {
    return Values.number(nameOf(attribute), text, all.time(), kind);
  }

  /** A whole number, for which "unlimited" means {@code max}. */
  public long whole(String attribute, long declared, long min, long max) {
    String text = find(attribute, "whole number", declared == max ? "unlimited" : declared);
    return text == null ? declared : Values.whole(nameOf(attribute), text, min, max);
  }

  public int count(String attribute, int declared, int min) {
    return (int) whole(attribute, declared, min, Integer.MAX_VALUE);
  }

  public boolean flag(String attribute, boolean declared) {
    String text = find(attribute, "true or false", declared);
    return text == null ? declared : Values.flag(nameOf(attribute), text);
  }

  public String text(String attribute, @Nullable String declared) {
    String text = find(attribute, "text", declared);
    return text != null ? text : declared != null ? declared : "";
  }

  public <E extends Enum<E>> @Nullable E choice(
      String attribute, @Nullable E declared, E[] choices) {
    String text = find(attribute, "choice", declared);
    return text == null ? declared : Values.choice(nameOf(attribute), text, choices);
  }

  public double @Nullable [] numbers(String attribute, double @Nullable [] declared) {
    return array(attribute, declared, double[].class);
  }

  /** An array of numbers, booleans, texts or constants. It is set whole, and then by element. */
  public <A> @Nullable A array(String attribute, @Nullable A declared, Class<A> type) {
    ArrayValues values = new ArrayValues(type.getComponentType(), all.time());
    String whole =
        find(attribute, values.typeName(), declared == null ? "" : ArrayValues.text(declared));
    Object array = whole == null ? declared : values.parse(nameOf(attribute), whole);
    boolean isChanged = false;
    for (int i = 0; array != null && all.hasIndexed() && i < Array.getLength(array); i++) {
      String name = nameOf(attribute) + "[" + i + "]";
      String element = all.element(name);
      if (element != null) {
        // The declared array may be a constant that other replications share.
        array = isChanged ? array : values.copy(array);
        Array.set(array, i, values.element(name, element));
        isChanged = true;
      }
    }
    if (array != null && isChanged) {
      all.revise(instance, place, attribute, ArrayValues.text(array));
    }
    return type.cast(array);
  }

  public Schedule schedule(String attribute, String declared, ScheduleReader.Kind kind) {
    try {
      return all.schedule(text(attribute, declared), kind);
    } catch (BadInput e) {
      throw new BadInput(nameOf(attribute) + ": " + e.getMessage());
    }
  }

  /** Lets laws use the value of a {@code @Param} by name. */
  public void publish(String attribute, double value) {
    numbers.put(nameOf(attribute), value);
  }

  /** A law written as a call. It is null when the text is empty or is the name {@code method}. */
  public @Nullable Law law(String attribute, String declared, String method) {
    String set = find(attribute, "law", declared);
    String text = set == null ? declared : set.strip();
    if (declared.isEmpty() ? text.isEmpty() : !method.isEmpty() && text.equals(method)) {
      return null;
    }
    try {
      return recorded(attribute, all.parse(text, this::lookup));
    } catch (BadInput e) {
      throw new BadInput(nameOf(attribute) + ": " + e.getMessage());
    }
  }

  /** The law in force for {@code dist}. It is null when the model's own method gives the values. */
  public @Nullable Law dist(LawText given) {
    String declared = given.dist();
    String method = given.method();
    String set = find("dist", "law", declared);
    String dist = set == null ? declared : set.strip();
    String setRate = find("rate", "number", given.rate());
    String setMean = find("mean", "number", given.mean());
    boolean own = !method.isEmpty() && dist.equals(method);
    if (own || !Laws.families().contains(dist)) {
      if (setRate != null || setMean != null) {
        throw new BadInput(
            nameOf(setRate != null ? "rate" : "mean")
                + " cannot be set, because the law is \""
                + dist
                + "\" and not a bare family; set "
                + nameOf("dist")
                + " instead, as in \""
                + nameOf("dist")
                + "=exp(rate=2)\"");
      }
      return own ? null : law("dist", declared, method);
    }
    double rate = given.rate();
    double mean = given.mean();
    if (setRate != null || setMean != null) {
      // Either one replaces what the annotation gave, whichever that was.
      rate = setRate == null ? Double.NaN : parse("rate", setRate, UnitKind.RATE);
      mean = setMean == null ? Double.NaN : parse("mean", setMean, UnitKind.TIME);
    }
    try {
      return recorded("dist", all.family(dist, rate, mean));
    } catch (BadInput e) {
      String attribute = setRate != null ? "rate" : setMean != null ? "mean" : "dist";
      throw new BadInput(nameOf(attribute) + ": " + e.getMessage());
    }
  }

  private Law recorded(String attribute, Law law) {
    all.record(instance, attribute, law);
    return law;
  }

  private OptionalDouble lookup(String name) {
    Double value = numbers.get(scope + name);
    // A Station subclass also sees the parameters around it.
    for (int end = scope.length(); value == null && end > 0; ) {
      end = scope.lastIndexOf('.', end - 2) + 1;
      value = numbers.get(scope.substring(0, end) + name);
    }
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private @Nullable String find(String attribute, String type, @Nullable Object declared) {
    return all.declare(instance, place, attribute, type, declared);
  }
}
