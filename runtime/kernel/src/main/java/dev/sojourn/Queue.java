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

  /** In place of {@link #copies}: an int method, which is asked once the parameters are set. */
  String copiesFrom() default "";

  /**
   * A method that takes the {@code int} index of a copy and returns its name, which then stands for
   * the index in metrics and parameters: {@code link[paris-lyon].wait}.
   */
  String label() default "";

  /** Who is served next. */
  Discipline discipline() default Discipline.FIFO;

  /**
   * How long an entity waits for its first service before it reneges: a law, or at a station a
   * method that may take the entity.
   */
  String patience() default "";

  /** What happens to an arrival that finds no room. */
  WhenFull whenFull() default WhenFull.DROP;

  /**
   * The number of servers by time of day, which repeats: {@code "3 for 480, 1 for 960"}. It takes
   * the place of {@link #servers}.
   */
  String shifts() default "";

  /** Whether servers that are taken away stop at once, and do not finish their work first. */
  boolean preemptOnShrink() default false;

  /** At a station: what becomes of a service that loses its server. */
  Preemption preemption() default Preemption.RESUME;

  /**
   * At a station: a double method that takes the entity as it arrives. The least value goes first,
   * in place of the highest priority. The discipline is {@code PRIORITY} or {@code PREEMPTIVE}.
   */
  String orderBy() default "";

  /** At a station: the length of a turn under {@link Discipline#ROUND_ROBIN}. */
  double quantum() default 1;

  /**
   * At a station: a boolean method that says whether an arrival refuses to join, and is dropped.
   */
  String balk() default "";

  /** At a station: whether the copies made by a {@link Route#fork} meet here, and enter as one. */
  boolean join() default false;

  /** At a station: whether a batch that was {@link Service#merge merged} comes apart on arrival. */
  boolean split() default false;
}
