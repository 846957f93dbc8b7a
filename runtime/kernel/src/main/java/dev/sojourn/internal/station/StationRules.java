package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Schedule;
import dev.sojourn.internal.param.Settings;
import dev.sojourn.internal.random.Law;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The attributes of a station beyond its size and its law, as they stand in this run. */
public final class StationRules {
  /** What a full station does. The constants are those of the public enum. */
  public enum Full {
    DROP,
    BLOCK
  }

  /** What becomes of preempted work. The constants are those of the public enum. */
  public enum Fate {
    RESUME,
    RESTART,
    DROP
  }

  /** The names of the parameters that it reads. */
  public static final List<String> ATTRIBUTES =
      List.of(
          "discipline",
          "whenFull",
          "preemption",
          "preemptOnShrink",
          "patience",
          "uptime",
          "downtime",
          "shifts",
          "batch",
          "quantum",
          "timeout");

  final Declared declared;
  final Rule rule;
  final boolean blocks;
  final Fate preemption;
  final boolean preemptOnShrink;
  final @Nullable Delays patience;
  final @Nullable Delays uptime;
  final @Nullable Delays downtime;
  final @Nullable Schedule shifts;
  final int batch;

  /** Infinite where the discipline does not take turns. */
  final double quantum;

  /** Infinite when a batch waits until it is full. */
  final double timeout;

  private final ComponentPath path;

  StationRules(ComponentPath path, Declared declared, int capacity) {
    this.path = path;
    this.declared = declared;
    Settings settings = path.settings();
    rule = choice("discipline", declared.discipline, Rule.values());
    blocks = choice("whenFull", whenFull(declared), Full.values()) == Full.BLOCK;
    if (blocks && declared.whenFull == null) {
      throw new BadInput(
          path.nameOf("whenFull")
              + " cannot be set to BLOCK, because the stations before it were not compiled to wait;"
              + " write whenFull in its @Queue, with either value");
    }
    preemption = choice("preemption", declared.preemption, Fate.values());
    preemptOnShrink = settings.flag("preemptOnShrink", declared.preemptOnShrink);
    patience = delays("patience", declared.patience);
    uptime = delays("uptime", declared.uptime);
    downtime = delays("downtime", declared.downtime);
    boolean hasShifts = !settings.text("shifts", declared.shifts).isBlank();
    shifts = hasShifts ? Schedule.of(path, "shifts", declared.shifts, true) : null;
    batch = settings.count("batch", declared.batch, 1);
    double turn = settings.number("quantum", declared.quantum);
    quantum = rule == Rule.ROUND_ROBIN ? turn : Clock.NEVER;
    double wait = settings.number("timeout", declared.timeout);
    timeout = Double.isNaN(wait) || batch == 1 ? Clock.NEVER : wait;
    require(turn > 0, "quantum", Words.number(turn), "above 0");
    require(!(wait < 0), "timeout", Words.number(wait), "0 or more");
    check(capacity);
  }

  private void check(int capacity) {
    require(batch == 1 || rule.allowsBatches(), "discipline", rule, Rule.FOR_BATCHES);
    require(batch <= capacity, "batch", batch, "at most the capacity, which is " + capacity);
    require(uptime != null || downtime == null, "uptime", "not given", "given beside downtime");
    require(downtime != null || uptime == null, "downtime", "not given", "given beside uptime");
    if (shifts != null && path.settings().isSet("servers")) {
      throw new BadInput(
          path.nameOf("servers")
              + " would have no effect, because shifts give the number of servers; set "
              + path.nameOf("shifts")
              + " instead");
    }
  }

  public Rule rule() {
    return rule;
  }

  public Fate fate() {
    return preemption;
  }

  public int batch() {
    return batch;
  }

  /** Whether others may have to wait to enter. */
  public boolean blocks() {
    return blocks;
  }

  /** Whether a service can lose its server. Sharing stops whenever no server is left. */
  public boolean preempts() {
    return rule.preempts() || rule == Rule.PS || preemptOnShrink || uptime != null;
  }

  /** Null where a method gives the patience, or there is none. */
  public @Nullable Law patienceLaw() {
    return patience == null ? null : patience.law();
  }

  private static Full whenFull(Declared declared) {
    return declared.whenFull == null ? Full.DROP : declared.whenFull;
  }

  private <T extends Enum<T>> T choice(String attribute, T declaredValue, T[] choices) {
    return Objects.requireNonNull(path.settings().choice(attribute, declaredValue, choices));
  }

  private @Nullable Delays delays(String attribute, Declared.Text text) {
    ComponentPath scope = text.scope() == null ? path : text.scope();
    Law law = scope.settings().law(attribute, text.law(), text.method());
    return law == null && text.method().isEmpty() ? null : new Delays(path.detail(attribute), law);
  }

  private void require(boolean holds, String attribute, Object value, String must) {
    if (!holds) {
      throw new BadInput(path.nameOf(attribute) + " is " + value + ", but must be " + must);
    }
  }
}
