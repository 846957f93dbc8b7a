package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.param.Settings;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.schedule.Schedule;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.internal.table.LawText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a station or a resource. Generated code gives what the annotations say, and the
 * node then has the experiment's settings laid over that.
 */
public final class QueueRules {
  /** The names of the parameters that a station has beside its size and its law. */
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

  /** The disciplines for which {@link Policy#allowsBatches} holds, in words. */
  public static final String FOR_BATCHES = "FIFO, LIFO, RANDOM or PRIORITY to serve batches";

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

  /** A law as written; {@code scope} is where the names in it are looked up. */
  private record Text(ComponentPath scope, String law, String method) {}

  int servers;
  int capacity;
  Policy policy;
  Fate preemption = Fate.RESUME;
  boolean preemptOnShrink;
  int batch = 1;
  double quantum = 1;

  /** Infinite when a batch waits until it is full. */
  double timeout = Double.NaN;

  @Nullable Delays patience;
  @Nullable Delays uptime;
  @Nullable Delays downtime;
  @Nullable Schedule schedule;
  boolean hasClassLaws;
  boolean balks;
  boolean joins;
  boolean splits;
  boolean merges;
  boolean restsWhileClosed;
  boolean mayBeBlocked;
  int handled;
  List<String> classes = List.of();

  /** Of a resource made at run time, which has no parameters, events or metrics of its own. */
  @Nullable ResourceGroup group;

  private Enum<?> discipline;
  private @Nullable Full whenFull;
  private String shifts = "";
  private Map<String, Text> laws = Map.of();

  /** Takes a constant of the public enum of disciplines. */
  public QueueRules(int servers, int capacity, Enum<?> discipline) {
    this.servers = servers;
    this.capacity = capacity;
    this.discipline = discipline;
    policy = Policy.of(discipline);
  }

  /** Gives {@code patience}, {@code uptime} or {@code downtime}: a law, or else a method. */
  public QueueRules law(String attribute, ComponentPath scope, LawText law) {
    laws = new HashMap<>(laws);
    laws.put(attribute, new Text(scope, law.dist(), law.method()));
    return this;
  }

  public QueueRules whenFull(Full value) {
    whenFull = value;
    return this;
  }

  public QueueRules preemption(Fate value) {
    preemption = value;
    return this;
  }

  public QueueRules preemptOnShrink() {
    preemptOnShrink = true;
    return this;
  }

  public QueueRules shifts(String value) {
    shifts = value;
    return this;
  }

  public QueueRules quantum(double value) {
    quantum = value;
    return this;
  }

  public QueueRules batch(int value) {
    batch = value;
    return this;
  }

  public QueueRules timeout(double value) {
    timeout = value;
    return this;
  }

  public QueueRules balk() {
    balks = true;
    return this;
  }

  public QueueRules join() {
    joins = true;
    return this;
  }

  public QueueRules split() {
    splits = true;
    return this;
  }

  public QueueRules restsWhileClosed() {
    restsWhileClosed = true;
    return this;
  }

  public QueueRules merge() {
    merges = true;
    return this;
  }

  /** Its route can lead to a station that blocks. */
  public QueueRules mayBeBlocked() {
    mayBeBlocked = true;
    return this;
  }

  /** The entity classes that have metrics of their own. */
  public QueueRules classes(String... names) {
    classes = List.of(names);
    return this;
  }

  /** Some of those have a service law of their own. */
  public QueueRules classLaws() {
    hasClassLaws = true;
    return this;
  }

  /** The events that the model has handlers for. The hooks of the others are never called. */
  public QueueRules handles(QueueEvent... events) {
    for (QueueEvent event : events) {
      handled |= event.bit;
    }
    return this;
  }

  boolean isHandled(QueueEvent event) {
    return (handled & event.bit) != 0;
  }

  boolean blocks() {
    return whenFull == Full.BLOCK;
  }

  /** Whether an arrival at a full node takes the place of a lower priority. */
  boolean evicts() {
    return policy.order() == Policy.Order.PRIORITY && policy.preempts() && !blocks();
  }

  QueueRules forResource(ComponentPath path) {
    if (group != null) {
      return this;
    }
    readSize(path);
    readShared(path);
    if (!policy.suitsResource()) {
      throw new BadInput(
          path.nameOf("discipline")
              + " is "
              + discipline
              + ", but a resource never knows how long it will be held; choose from FIFO, LIFO,"
              + " RANDOM, PRIORITY, PREEMPTIVE");
    }
    return this;
  }

  /** A plain station lists only its size and its law as parameters, but any other can be set. */
  QueueRules forStation(ComponentPath path) {
    readSize(path);
    Settings settings = path.settings();
    boolean isRead = !isPlain();
    for (int i = 0; !isRead && i < ATTRIBUTES.size(); i++) {
      isRead = settings.isSet(ATTRIBUTES.get(i));
    }
    if (isRead) {
      readShared(path);
      readService(path);
    }
    timeout = Double.isNaN(timeout) || batch == 1 ? Clock.NEVER : timeout;
    return this;
  }

  private boolean isPlain() {
    return discipline.name().equals("FIFO")
        && laws.isEmpty()
        && shifts.isEmpty()
        && classes.isEmpty()
        && whenFull == null
        && preemption == Fate.RESUME
        && batch == 1
        && Double.isNaN(timeout)
        && !(preemptOnShrink || balks || joins || splits || merges || mayBeBlocked);
  }

  private void readSize(ComponentPath path) {
    servers = path.settings().count("servers", servers, 0);
    capacity = path.settings().count("capacity", capacity, 1);
    if (servers > capacity && servers != Integer.MAX_VALUE) {
      throw new BadInput(
          path.name()
              + " has "
              + servers
              + " servers but a capacity of "
              + capacity
              + "; capacity counts those in service too, so set "
              + path.nameOf("capacity")
              + " to at least "
              + servers);
    }
  }

  private void readShared(ComponentPath path) {
    Settings settings = path.settings();
    discipline = choice(path, "discipline", discipline);
    policy = Policy.of(discipline);
    preemptOnShrink = settings.flag("preemptOnShrink", preemptOnShrink);
    patience = delays(path, "patience");
    if (settings.text("shifts", shifts).isBlank()) {
      return;
    }
    schedule = settings.schedule("shifts", shifts, ScheduleReader.Kind.SERVERS);
    if (settings.isSet("servers")) {
      throw new BadInput(
          path.nameOf("servers")
              + " would have no effect, because shifts give the number of servers; set "
              + path.nameOf("shifts")
              + " instead");
    }
  }

  private void readService(ComponentPath path) {
    Settings settings = path.settings();
    boolean mayBlock = whenFull != null;
    whenFull = choice(path, "whenFull", whenFull == null ? Full.DROP : whenFull);
    if (blocks() && !mayBlock) {
      throw new BadInput(
          path.nameOf("whenFull")
              + " cannot be set to BLOCK, because the stations before it were not compiled to wait;"
              + " write whenFull in its @Queue, with either value");
    }
    preemption = choice(path, "preemption", preemption);
    uptime = delays(path, "uptime");
    downtime = delays(path, "downtime");
    batch = settings.count("batch", batch, 1);
    quantum = settings.time("quantum", quantum);
    timeout = settings.time("timeout", timeout);
    require(path, quantum > 0, "quantum", Words.number(quantum), "above 0");
    require(path, !(timeout < 0), "timeout", Words.number(timeout), "0 or more");
    require(path, batch == 1 || policy.allowsBatches(), "discipline", discipline, FOR_BATCHES);
    require(path, batch <= capacity, "batch", batch, "at most the capacity, which is " + capacity);
    require(
        path, uptime != null || downtime == null, "uptime", "not given", "given beside downtime");
    require(
        path, downtime != null || uptime == null, "downtime", "not given", "given beside uptime");
  }

  /** The discipline in force, for messages. */
  public String discipline() {
    return discipline.name();
  }

  public Fate fate() {
    return preemption;
  }

  public int batchSize() {
    return batch;
  }

  /** Whether a service can lose its server. Sharing stops whenever no server is left. */
  public boolean preempts() {
    return policy.preempts() || policy.shares() || preemptOnShrink || uptime != null;
  }

  /** Null where a method gives the patience, or there is none. */
  public @Nullable Law patienceLaw() {
    return patience == null ? null : patience.law();
  }

  @SuppressWarnings("unchecked") // A constant is of its own enum.
  private static <T extends Enum<T>> T choice(ComponentPath path, String attribute, Enum<T> value) {
    T[] choices = value.getDeclaringClass().getEnumConstants();
    return Objects.requireNonNull(path.settings().choice(attribute, (T) value, choices));
  }

  private @Nullable Delays delays(ComponentPath path, String attribute) {
    Text text = laws.getOrDefault(attribute, new Text(path, "", ""));
    Law law = text.scope().settings().law(attribute, text.law(), text.method());
    return law == null && text.method().isEmpty() ? null : new Delays(path.detail(attribute), law);
  }

  private static void require(
      ComponentPath path, boolean holds, String attribute, Object value, String must) {
    if (!holds) {
      throw new BadInput(path.nameOf(attribute) + " is " + value + ", but must be " + must);
    }
  }
}
