package dev.sojourn.internal.cli;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import picocli.CommandLine.Option;

/**
 * Reads a command line that is plainly right, from the same annotations as picocli, whose parser
 * takes longer to load than a small model to run. Help, mistakes and doubts are left to picocli.
 */
final class PlainOptions {
  private final Map<String, Slot> slots = new HashMap<>();

  private record Slot(Object owner, Field field) {
    void set(List<String> values) {
      field.setAccessible(true);
      try {
        if (field.getType() == boolean.class) {
          field.set(owner, true);
        } else {
          field.set(owner, field.getType() == List.class ? values : values.get(values.size() - 1));
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(field + " cannot be an option", e);
      }
    }
  }

  /** Takes objects whose options are strings, lists of strings and switches. */
  PlainOptions(List<?> mixins) {
    for (Object mixin : mixins) {
      for (Field field : mixin.getClass().getDeclaredFields()) {
        Option option = field.getAnnotation(Option.class);
        if (option != null) {
          slots.put(option.names()[0], new Slot(mixin, field));
        }
      }
    }
  }

  /** Fills in the options; or changes nothing, and returns false. */
  boolean read(List<String> args) {
    Map<String, List<String>> given = new HashMap<>();
    for (ListIterator<String> words = args.listIterator(); words.hasNext(); ) {
      String[] parts = words.next().split("=", 2);
      Slot slot = slots.get(parts[0]);
      if (slot == null) {
        return false;
      }
      List<String> values = given.getOrDefault(parts[0], new ArrayList<>());
      boolean bare =
          parts.length == 1 && (!words.hasNext() || slots.containsKey(args.get(words.nextIndex())));
      if (bare && slot.field.getAnnotation(Option.class).arity().equals("0..1")) {
        values.add(slot.field.getAnnotation(Option.class).fallbackValue());
      } else if (slot.field.getType() != boolean.class) {
        String value = parts.length > 1 ? parts[1] : words.hasNext() ? words.next() : "";
        if (value.isEmpty() || value.startsWith("-")) {
          return false;
        }
        values.add(value);
      } else if (parts.length > 1 || given.containsKey(parts[0])) {
        return false;
      }
      given.put(parts[0], values);
    }
    for (Map.Entry<String, Slot> slot : slots.entrySet()) {
      List<String> values = given.get(slot.getKey());
      if (values != null) {
        slot.getValue().set(values);
      }
    }
    return true;
  }
}
