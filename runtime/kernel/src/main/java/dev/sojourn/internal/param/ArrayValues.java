package dev.sojourn.internal.param;

import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.internal.time.UnitKind;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/** Turns text into the arrays of one element type, and back. */
final class ArrayValues {
  private final Class<?> element;
  private final TimeScale time;

  ArrayValues(Class<?> element, TimeScale time) {
    this.element = element;
    this.time = time;
  }

  /** As the list of parameters shows it. */
  String typeName() {
    if (element == double.class || element == float.class) {
      return "numbers";
    }
    if (element == boolean.class) {
      return "list of true or false";
    }
    return element.isPrimitive() ? "whole numbers" : element.isEnum() ? "choices" : "texts";
  }

  Object parse(String name, String text) {
    List<String> items = element == String.class ? texts(text) : Values.items(text);
    Object array = Array.newInstance(element, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, element(name, items.get(i)));
    }
    return array;
  }

  Object element(String name, String text) {
    if (element == double.class || element == float.class) {
      double number = Values.number(name, text, time, UnitKind.ANY);
      return element == float.class ? (Object) (float) number : (Object) number;
    }
    if (element == boolean.class) {
      return Values.flag(name, text);
    }
    if (element.isPrimitive()) {
      return whole(name, text);
    }
    return element.isEnum()
        ? Values.choice(name, text, (Enum<?>[]) element.getEnumConstants())
        : text;
  }

  Object copy(Object array) {
    Object copy = Array.newInstance(element, Array.getLength(array));
    System.arraycopy(array, 0, copy, 0, Array.getLength(array));
    return copy;
  }

  static String text(Object array) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      Object item = Array.get(array, i);
      items.add(item instanceof Enum<?> constant ? constant.name() : String.valueOf(item));
    }
    return items.toString();
  }

  private Object whole(String name, String text) {
    if (element == long.class) {
      return Values.whole(name, text, Long.MIN_VALUE, Long.MAX_VALUE);
    }
    if (element == int.class) {
      return (int) Values.whole(name, text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    if (element == short.class) {
      return (short) Values.whole(name, text, Short.MIN_VALUE, Short.MAX_VALUE);
    }
    return (byte) Values.whole(name, text, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  /** A text may have spaces in it, so only commas and semicolons part the items. */
  private static List<String> texts(String text) {
    String bare = text.strip().replaceFirst("^\\[(.*)]$", "$1").strip();
    return bare.isEmpty() ? List.of() : List.of(bare.split("\\s*[,;]\\s*", -1));
  }
}
