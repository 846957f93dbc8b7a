package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a station's annotations say, before the experiment's settings are laid over it. */
public final class Declared {
  static final Text NONE = new Text(null, "", "");

  final int servers;
  final int capacity;
  Rule discipline = Rule.FIFO;
  Text patience = NONE;
  Text uptime = NONE;
  Text downtime = NONE;
  StationRules.@Nullable Full whenFull;
  StationRules.Fate preemption = StationRules.Fate.RESUME;
  boolean preemptOnShrink;
  String shifts = "";
  double quantum = 1;
  int batch = 1;
  double timeout = Double.NaN;
  boolean balks;
  boolean joins;
  boolean splits;
  boolean merges;
  boolean mayBeBlocked;
  List<String> classes = List.of();

  /** A law as written; {@code scope} is given where its names are not looked up as usual. */
  record Text(@Nullable ComponentPath scope, String law, String method) {}

  public Declared(int servers, int capacity) {
    this.servers = servers;
    this.capacity = capacity;
  }

  public Declared discipline(Rule value) {
    discipline = value;
    return this;
  }

  public Declared patience(ComponentPath scope, String law, String method) {
    patience = new Text(scope, law, method);
    return this;
  }

  public Declared uptime(ComponentPath scope, String law, String method) {
    uptime = new Text(scope, law, method);
    return this;
  }

  public Declared downtime(ComponentPath scope, String law, String method) {
    downtime = new Text(scope, law, method);
    return this;
  }

  public Declared whenFull(StationRules.Full value) {
    whenFull = value;
    return this;
  }

  public Declared preemption(StationRules.Fate value) {
    preemption = value;
    return this;
  }

  public Declared preemptOnShrink() {
    preemptOnShrink = true;
    return this;
  }

  public Declared shifts(String value) {
    shifts = value;
    return this;
  }

  public Declared quantum(double value) {
    quantum = value;
    return this;
  }

  public Declared batch(int value) {
    batch = value;
    return this;
  }

  public Declared timeout(double value) {
    timeout = value;
    return this;
  }

  public Declared balk() {
    balks = true;
    return this;
  }

  public Declared join() {
    joins = true;
    return this;
  }

  public Declared split() {
    splits = true;
    return this;
  }

  public Declared merge() {
    merges = true;
    return this;
  }

  /** Its route can lead to a station that blocks. */
  public Declared mayBeBlocked() {
    mayBeBlocked = true;
    return this;
  }

  /** The entity classes that have metrics of their own. */
  public Declared classes(String... names) {
    classes = List.of(names);
    return this;
  }
}
