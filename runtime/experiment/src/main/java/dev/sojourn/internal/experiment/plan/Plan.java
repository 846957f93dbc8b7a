package dev.sojourn.internal.experiment.plan;

import dev.sojourn.Method;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.internal.time.TimeScale;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The options of an experiment. Whatever sets a field has checked its value. */
public final class Plan implements Cloneable {
  public static final double USUAL_SENSITIVITY_STEP = 0.05;
  private static final long USUAL_BUDGET = 10_000;
  private static final int POINTS_WITH_CURVES = 12;

  public final Blueprint blueprint;
  public final Map<String, String> settings = new LinkedHashMap<>();
  public Sweep sweep = new Sweep();
  public List<Hook> hooks = new ArrayList<>();
  public List<String> metrics = new ArrayList<>();
  public double until;
  public double warmup;
  public int replications;
  public double step;
  public boolean stepping;
  public long seed = 1;
  public int threads = Runtime.getRuntime().availableProcessors();
  public boolean randomTies;
  public String generator = Randomness.DEFAULT;
  public boolean inversion;
  public boolean threadedProcesses;
  public double confidence = 0.95;
  public boolean autoWarmup;
  public Method method = Method.REPLICATIONS;
  public double deadTime;
  public List<Target> targets = new ArrayList<>();

  /** Zero for the default. */
  public long budget;

  public Map<String, List<String>> statistics = new LinkedHashMap<>();
  public double window;
  public boolean byArrival;
  public boolean compare;

  /** The base of the comparison, as the user named it; empty for the first point. */
  public String comparedWith = "";

  /** Its place in the sweep, once the run has begun. */
  public int base;

  /** The share of its value by which a sensitivity moves a parameter. */
  public double sensitivityStep = USUAL_SENSITIVITY_STEP;

  public boolean antithetic;
  public List<String> sensitive = new ArrayList<>();
  public List<String> varied = new ArrayList<>();
  public @Nullable Path journal;
  public @Nullable Path records;
  public @Nullable Path perReplication;

  /** The files that other options name, each with its use, which no other output may replace. */
  public final Map<Path, String> otherFiles = new LinkedHashMap<>();

  /** When the points part from their shared history; 0 if they have none. */
  public double branchAt;

  /** Empty unless a metric is estimated by splitting. */
  public String rare = "";

  public String importance = "";
  private @Nullable Trunk trunk;
  public Storage storage = Storage.LOCAL;

  /** The events after which a run with no horizon, that uses up nothing, is taken never to end. */
  public long patience = 50_000_000;

  /** What the user should hear about the files that options name. */
  public final List<String> notices = new ArrayList<>();

  /** Whether the first points keep what a report draws. */
  public boolean curves;

  /** Told the share of the work that is done, a few times a second. */
  public @Nullable DoubleConsumer progress;

  public Plan(Blueprint blueprint) {
    this.blueprint = blueprint;
    Defaults defaults = blueprint.defaults();
    until = defaults.until();
    warmup = defaults.warmup();
    replications = defaults.replications();
    step = defaults.step();
    stepping = defaults.stepping();
  }

  /** The same options for other points. Those that an optimization changes are its own. */
  public Plan of(List<Map<String, String>> points) {
    Plan copy;
    try {
      copy = (Plan) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
    copy.sweep = new Sweep();
    points.forEach(copy.sweep::addScenario);
    copy.hooks = new ArrayList<>(hooks);
    copy.metrics = new ArrayList<>(metrics);
    copy.statistics = new LinkedHashMap<>(statistics);
    return copy;
  }

  /** The same runs, with nothing asked of them but some metrics. */
  public Plan measuringOnly(List<String> names) {
    Plan lean = of(List.of());
    lean.metrics = new ArrayList<>(names);
    lean.metrics.addAll(rare.isEmpty() ? List.of() : List.of(rare));
    lean.statistics.clear();
    lean.targets = List.of();
    lean.sensitive = List.of();
    lean.varied = List.of();
    lean.hooks.removeIf(Hook::onlyWatches);
    lean.compare = false;
    lean.journal = null;
    lean.records = null;
    lean.perReplication = null;
    lean.window = 0;
    lean.byArrival = false;
    lean.curves = false;
    lean.records = null;
    lean.perReplication = null;
    lean.progress = null;
    return lean;
  }

  public Randomness randomness() {
    return new Randomness(generator, seed, inversion || antithetic);
  }

  /** The method as the command line spells it. */
  public TimeScale timeScale() {
    return blueprint.defaults().time();
  }

  public String methodName() {
    return method.name().toLowerCase(Locale.ROOT);
  }

  public long budget() {
    return budget > 0 ? budget : Math.max(USUAL_BUDGET, 10L * replications);
  }

  public Measures measures(int point) {
    return new Measures(
        metrics,
        statistics,
        targets,
        sensitive,
        window,
        byArrival,
        curves && point < POINTS_WITH_CURVES);
  }

  /**
   * The columns that tell the points apart in raw results: a scenario's name, and the parameters.
   */
  public List<String> leadingColumns() {
    List<String> columns =
        new ArrayList<>(sweep.scenarioNames().isEmpty() ? List.of() : List.of(Sweep.NAME));
    columns.addAll(settings.keySet());
    columns.addAll(sweep.names());
    return columns;
  }

  public Exports exports(int point) {
    if (records == null && perReplication == null) {
      return Exports.NONE;
    }
    Map<String, String> values = new HashMap<>(settings);
    values.putAll(sweep.at(point));
    List<String> cells = new ArrayList<>();
    for (String column : leadingColumns()) {
      cells.add(values.getOrDefault(column, ""));
    }
    if (!sweep.scenarioNames().isEmpty()) {
      cells.set(0, sweep.name(point));
    }
    return new Exports(records != null, perReplication != null, cells, antithetic);
  }

  /** The scenario of a point, counted from 0 to {@code sweep.size()}. */
  public Scenario scenario(int point) {
    return scenario(point, Map.of());
  }

  /** The scenario of a point, with some parameters changed. */
  public Scenario scenario(int point, Map<String, String> changes) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(sweep.at(point));
    all.putAll(changes);
    return new Scenario(this, point, all, trunk);
  }

  @Nullable RareEvent rare() {
    return rare.isEmpty() ? null : new RareEvent(rare, importance);
  }

  /** Refuses options that do not go together, and draws what follows from those that do. */
  public void check() {
    Conflicts.check(this);
    warmup = Math.max(warmup, branchAt);
    compare |= branchAt > 0 && sweep.size() > 1;
    trunk = branchAt > 0 ? new Trunk(new Scenario(this, 0, settings, null), branchAt) : null;
    if (!rare.isEmpty()) {
      replications = Math.max(replications, RareEvent.FEWEST_REPEATS);
      if (!metrics.isEmpty() && !metrics.contains(rare)) {
        metrics.add(rare);
      }
    }
    if (warmup > 0 && warmup >= until) {
      throw new BadInput(
          "the warm-up, "
              + Words.number(warmup)
              + ", must end before the horizon, "
              + Words.number(until)
              + ", which counts from time 0; lower --warmup or raise --until");
    }
    if (stepping && step == 0) {
      throw new BadInput("step mode needs a step; give --step or @Model(step = ...)");
    }
    for (String name : sweep.names()) {
      if (settings.containsKey(name)) {
        throw new BadInput(name + " is both set and swept; leave out one of the two");
      }
    }
  }
}
