package dev.sojourn.internal.param;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Laws;
import dev.sojourn.internal.schedule.Schedule;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.internal.time.UnitKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one scenario, shared by its replications. A model declares them as it is built,
 * since their number depends on {@code copies}.
 */
public final class Parameters implements Shared {
  private static final List<String> LAW_ATTRIBUTES = List.of("dist", "rate", "mean");

  private final Overrides overrides;
  private final Input input;
  private final Map<String, String> settings;
  private @Nullable Map<String, Object> inForce;
  private final Map<String, Parameter> declared = new ConcurrentHashMap<>();
  private final Map<String, List<String>> namesInLaw = new ConcurrentHashMap<>();
  private final Map<List<Object>, Law> laws = new ConcurrentHashMap<>();
  private final Map<List<Object>, Schedule> schedules = new ConcurrentHashMap<>();

  /** Takes the values that the experiment sets, as text, by name. */
  public Parameters(Map<String, String> settings, Input input) {
    overrides = new Overrides(settings);
    this.input = input;
    this.settings = Map.copyOf(settings);
  }

  /** These parameters with some set anew. A new law, rate or mean replaces those set before. */
  public Parameters with(Map<String, String> changes) {
    Map<String, String> all = new HashMap<>(settings);
    for (String name : changes.keySet()) {
      String place = name.substring(0, name.lastIndexOf('.') + 1);
      if (!place.isEmpty() && LAW_ATTRIBUTES.contains(name.substring(place.length()))) {
        all.remove(place + "rate");
        all.remove(place + "mean");
      }
      all.keySet().removeIf(set -> withoutIndices(set).equals(name));
    }
    all.putAll(changes);
    return new Parameters(all, input);
  }

  /** The same parameters, for one model to be built with, keeping what {@link #inForce} gives. */
  public Parameters recording() {
    Parameters same = new Parameters(settings, input);
    same.inForce = new HashMap<>();
    return same;
  }

  /** The law or the text of each parameter, by its name with indices. */
  public Map<String, Object> inForce() {
    return Objects.requireNonNull(inForce);
  }

  /** Notes that a law stands for the text of an attribute, and for a rate or mean beside it. */
  void record(String instance, String attribute, Law law) {
    if (inForce != null) {
      if (attribute.equals("dist")) {
        inForce.remove(instance + "rate");
        inForce.remove(instance + "mean");
      }
      inForce.put(instance + attribute, law);
    }
  }

  /** Where traces and the files of laws are read from. */
  public Input input() {
    return input;
  }

  public TimeScale time() {
    return input.scale();
  }

  /** Settings with their units and dates turned into numbers. Call it once a model is built. */
  public Map<String, String> plain(Map<String, String> given) {
    Map<String, String> plain = new LinkedHashMap<>(given);
    for (Map.Entry<String, String> setting : plain.entrySet()) {
      Parameter parameter = declared.get(withoutIndices(setting.getKey()));
      if (time().hasUnit() && parameter != null && parameter.type().equals("number")) {
        Double value = Values.withUnit(setting.getKey(), setting.getValue(), time(), UnitKind.ANY);
        setting.setValue(value == null ? setting.getValue() : Words.number(value));
      }
    }
    return plain;
  }

  /** Every parameter that the model has declared, by name. */
  public List<Parameter> list() {
    return List.copyOf(new TreeMap<>(declared).values());
  }

  /** Refuses a setting that nothing took. Call it once the model is built. */
  public void requireAllKnown() {
    for (String name : overrides.unused()) {
      String bare = withoutIndices(name);
      throw new BadInput(
          declared.containsKey(bare) && name.endsWith("]")
              ? "\""
                  + name
                  + "\" has an index that the array does not have; indices run from 0, and "
                  + bare
                  + " is "
                  + valueOf(bare)
                  + "; set the whole of it to change its length"
              : declared.containsKey(bare)
                  ? "\""
                      + name
                      + "\" has an index that the model does not have; indices run from 0 to"
                      + " copies - 1, a copy with a label goes by that, and \""
                      + bare
                      + "\" sets every copy"
                  : "no parameter is named \"" + name + "\"; " + suggestion(bare));
    }
  }

  /** The value in force, as text. */
  public String valueOf(String name) {
    Parameter parameter = declared.get(withoutIndices(name));
    if (parameter == null) {
      throw new BadInput("no parameter is named \"" + name + "\"; " + suggestion(name));
    }
    String setting = overrides.find(name, parameter.name());
    String value = setting == null ? parameter.declared() : overrides.value(setting);
    return name.endsWith("]") && (setting == null || !setting.endsWith("]"))
        ? item(name, value)
        : value;
  }

  /** One element of a list, by the index that ends its name. */
  private static String item(String name, String list) {
    List<String> items = Values.items(list);
    String index = name.substring(name.lastIndexOf('[') + 1, name.length() - 1);
    if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= items.size()) {
      throw new BadInput("\"" + name + "\" is no element of " + list + "; indices run from 0");
    }
    return items.get(Integer.parseInt(index));
  }

  /** The same for an attribute that only some places declare. */
  public String valueOr(String name, String otherwise) {
    return declared.containsKey(withoutIndices(name)) ? valueOf(name) : otherwise;
  }

  /**
   * Declares one attribute of a place in the model, and returns the text it is set to, if any.
   *
   * @param instance the place's name with its indices and a closing dot, or empty for the model
   * @param place the same without indices
   */
  @Nullable String declare(
      String instance, String place, String attribute, String type, @Nullable Object byDefault) {
    String name = place.concat(attribute);
    if (!declared.containsKey(name)) {
      String text = text(byDefault);
      String setting = overrides.find(name, name);
      declared.put(
          name, new Parameter(name, type, text, setting == null ? text : overrides.value(setting)));
    }
    String setting = overrides.find(overrides.hasIndexed() ? instance + attribute : name, name);
    if (inForce != null) {
      inForce.put(
          instance + attribute, setting == null ? text(byDefault) : overrides.value(setting));
    }
    return setting == null ? null : overrides.value(setting);
  }

  boolean hasIndexed() {
    return overrides.hasIndexed();
  }

  @Nullable String element(String instance) {
    return overrides.element(instance);
  }

  /** Notes the value that an array has, now that some of its elements are set. */
  void revise(String instance, String place, String attribute, String value) {
    if (instance.equals(place)) {
      declared.computeIfPresent(
          place + attribute, (name, old) -> new Parameter(name, old.type(), old.declared(), value));
    }
    if (inForce != null) {
      inForce.put(instance + attribute, value);
    }
  }

  boolean isSet(String instance, String place, String attribute) {
    return overrides.find(instance.concat(attribute), place.concat(attribute)) != null;
  }

  /** Parses once for each set of parameter values, since a law may read a file or build a table. */
  Law parse(String text, Function<String, OptionalDouble> scope) {
    List<String> names = namesInLaw.get(text);
    Law law = names == null ? null : laws.get(key(text, names, scope));
    if (law == null) {
      List<String> asked = new ArrayList<>();
      law =
          Laws.parse(
              text,
              name -> {
                asked.add(name);
                return scope.apply(name);
              },
              input);
      namesInLaw.put(text, asked);
      laws.put(key(text, asked, scope), law);
    }
    return law;
  }

  /** Reads a schedule once, since it may come from a file. */
  Schedule schedule(String text, ScheduleReader.Kind kind) {
    return schedules.computeIfAbsent(
        List.of(text, kind), key -> new ScheduleReader(kind, time()).read(text, input));
  }

  Law family(String name, double rate, double mean) {
    List<Object> key = List.of(name, rate, mean);
    Law law = laws.get(key);
    if (law == null) {
      law = Laws.family(name, rate, mean);
      laws.put(key, law);
    }
    return law;
  }

  private static List<Object> key(
      String text, List<String> names, Function<String, OptionalDouble> scope) {
    List<Object> key = new ArrayList<>();
    key.add(text);
    for (String name : names) {
      key.add(scope.apply(name));
    }
    return key;
  }

  private String suggestion(String name) {
    String place = name.substring(0, name.lastIndexOf('.') + 1);
    List<String> near = declared.keySet().stream().filter(n -> n.startsWith(place)).toList();
    boolean anywhere = near.isEmpty() || Words.nearest(name, declared.keySet()).isPresent();
    return Words.suggest(name, anywhere ? declared.keySet() : near);
  }

  public static String withoutIndices(String name) {
    return name.indexOf('[') < 0 ? name : name.replaceAll("\\[[^]]*]", "");
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "" : Words.number(number);
    }
    return value == null ? "" : value instanceof Enum<?> choice ? choice.name() : value.toString();
  }
}
