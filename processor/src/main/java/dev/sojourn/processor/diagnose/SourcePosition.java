package dev.sojourn.processor.diagnose;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What a message underlines: an element, one of its annotations, or one attribute of that. */
public record SourcePosition(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static SourcePosition of(Element element) {
    return new SourcePosition(element, null, null);
  }
}
