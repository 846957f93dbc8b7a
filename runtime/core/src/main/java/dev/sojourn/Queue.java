package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The waiting room and servers of a {@link Station} or {@link Resource} field, or of an array of
 * them. On a subclass of {@code Station} it gives the defaults of every field of that type.
 *
 * <pre>
 * &#64;Queue(servers = 2, capacity = 10)
 * &#64;Service(dist = "exp", rate = 1.0)
 * Station&lt;Packet&gt; link;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Queue {
  /** No bound on {@link #capacity}, or infinitely many {@link #servers}. */
  int UNLIMITED = Integer.MAX_VALUE;

  /** The most entities waiting plus in service: Kendall's K. */
  int capacity() default UNLIMITED;

  /** The number of servers. */
  int servers() default 1;

  /** The length of an array; without it, the length of the field's initial value. */
  int copies() default 1;

  /** Who is served next. */
  Discipline discipline() default Discipline.FIFO;

  /** The law of how long an entity waits for service before it reneges. */
  String patience() default "";

  /** What happens to an arrival that finds no room. */
  WhenFull whenFull() default WhenFull.DROP;
}
