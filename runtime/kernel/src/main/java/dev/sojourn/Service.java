package dev.sojourn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The service time at a {@link Station}.
 *
 * <pre>
 * &#64;Service(dist = "lognormal(mean=3, sd=1)")
 * Station&lt;Order&gt; packing;
 *
 * &#64;Service(entity = Voice.class, dist = "const", mean = 1)
 * &#64;Service(entity = Data.class, dist = "exp", mean = 8)
 * Station&lt;Packet&gt; link;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE})
@Repeatable(Service.List.class)
public @interface Service {
  /**
   * The law: a family with {@link #rate} or {@link #mean} beside it ({@code "exp"}), a call ({@code
   * "uniform(min=0, max=limit)"}), or the name of a method that returns the next value.
   */
  String dist() default "";

  /** The rate of the family in {@link #dist}: one over its mean. */
  double rate() default Double.NaN;

  /** The mean of the family in {@link #dist}. */
  double mean() default Double.NaN;

  /** A double method, free of side effects, that gives the speed of the servers; 0 halts them. */
  String speed() default "";

  /** The class of entities that this law is for. Without it, all that have no law of their own. */
  Class<? extends Entity> entity() default Entity.class;

  /** How many entities a server takes together. It waits for that many, and draws one time. */
  int batch() default 1;

  /** How long an entity waits for its {@link #batch} to fill before a smaller one may start. */
  double timeout() default Double.NaN;

  /**
   * Whether a served {@link #batch} travels on as its first member, until it exits or comes to a
   * {@link Queue#split}. {@link Sim#members} lists it.
   */
  boolean merge() default false;

  /** The law of the time from a repair to the next breakdown, which stops all the servers. */
  String uptime() default "";

  /** The law of the time from a breakdown to its repair. */
  String downtime() default "";

  /** Whether {@link #uptime} runs on while shifts or {@code setServers} leave it no server. */
  boolean failsWhileClosed() default true;

  /** Holds the laws of a station that has several. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.FIELD, ElementType.TYPE})
  @interface List {
    /** The laws. */
    Service[] value();
  }
}
