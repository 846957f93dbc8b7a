package dev.sojourn.processor.diagnose;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What a message underlines: an element, one of its annotations, or one attribute of that. */
public record Spot(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static Spot of(Element element) {
    return new Spot(element, null, null);
  }
}
