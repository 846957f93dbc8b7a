package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A reusable sub-model, or an array of them. Its members are named {@code part.member}. A field
 * left null is filled in with the class's constructor. In a class from another package, what
 * Sojourn must reach is public.
 *
 * <pre>
 * &#64;Part(copies = 3, exit = "hop[i+1].input")
 * Switch[] hop;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Part {
  /** The length of an array; without it, the length of the field's initial value. */
  int copies() default 1;

  /** In place of {@link #copies}: an int method, which is asked once the parameters are set. */
  String copiesFrom() default "";

  /**
   * A method that takes the {@code int} index of a copy and returns its name, which then stands for
   * the index in metrics and parameters: {@code link[paris-lyon].wait}.
   */
  String label() default "";

  /**
   * The station, outside the part, that takes the entities which exit it. Without one they exit the
   * part's owner.
   */
  String exit() default "";

  /** Entity classes that belong to the part and are declared outside it. */
  Class<? extends Entity>[] entities() default {};
}
