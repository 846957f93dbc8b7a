package dev.sojourn.processor.read;

/** Where each annotation belongs, for the message about one that is elsewhere. */
final class AnnotationTargets {
  private AnnotationTargets() {}

  static String of(String annotation) {
    return switch (annotation) {
      case "Source" -> "a class of entities, or a method of a model or a part";
      case "Queue" ->
          "a Station or Resource field, the class of a station, or a class with @Source";
      case "Stock" -> "a Store or Container field";
      case "Service" -> "a Station field, the class of a station, or a class with @Source";
      case "Route" -> "a Station field or subclass, or a @Source that brings entities";
      case "State", "Param", "Level" -> "a plain field of a model, a part or a Station subclass";
      case "Part" -> "a field whose class is a sub-model";
      case "Lifecycle" -> "a method of a class that extends Entity";
      case "Model" -> "a class that is not an entity or a station";
      default -> "a method of a model, a part or a Station subclass";
    };
  }
}
