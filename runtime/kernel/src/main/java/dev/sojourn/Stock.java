package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The size of a {@link Store} or {@link Container} field, or of an array of them.
 *
 * <pre>
 * &#64;Stock(capacity = 200, initial = 200)
 * Container fuel;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Stock {
  /** The most that it holds. In a store of capacity 0, items pass from hand to hand. */
  double capacity() default Double.POSITIVE_INFINITY;

  /** What a container holds at the start. */
  double initial() default 0;

  /** The length of an array; without it, the length of the field's initial value. */
  int copies() default 1;

  /** In place of {@link #copies}: an int method, which is asked once the parameters are set. */
  String copiesFrom() default "";

  /**
   * A method that takes the {@code int} index of a copy and returns its name, which then stands for
   * the index in metrics and parameters: {@code link[paris-lyon].wait}.
   */
  String label() default "";
}
