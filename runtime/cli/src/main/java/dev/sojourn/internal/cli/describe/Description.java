package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.observe.DeclaredNames;
import dev.sojourn.internal.param.Parameter;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's tables, with the laws, capacities and files that a scenario puts in force. */
public final class Description {
  /** An array with more labels than this is drawn as one box. */
  private static final int MOST_LABELS = 60;

  private final Blueprint blueprint;
  private final Map<String, String> settings;
  private final Map<String, List<Clock>> clocks = new HashMap<>();
  private final Map<String, Set<String>> labels = new HashMap<>();
  private final Map<String, Integer> copies;
  private final List<Parameter> parameters;

  /** Rows of text under their heads. */
  public record Sheet(String title, List<String> heads, List<List<String>> rows) {}

  /** Builds the model, so a bad setting is refused. No handler runs. */
  public Description(Scenario scenario) {
    blueprint = scenario.blueprint();
    settings = scenario.settings();
    try (Replication built = scenario.build(0, 0, false)) {
      for (Clock clock : built.kernel().clocks()) {
        clocks
            .computeIfAbsent(DeclaredNames.of(clock.name()), name -> new ArrayList<>())
            .add(clock);
        String labelled = DeclaredNames.labelled(clock.name());
        if (labelled.indexOf('[') >= 0 && clock instanceof Node<?>) {
          clocks.computeIfAbsent(labelled, name -> new ArrayList<>()).add(clock);
          labels
              .computeIfAbsent(DeclaredNames.of(labelled), name -> new LinkedHashSet<>())
              .add(labelled);
        }
      }
      copies = DeclaredNames.copies(built.kernel(), List.of());
    }
    parameters = scenario.parameters().list();
  }

  /** The source table, the state table and the parameters. */
  public List<Sheet> sheets() {
    return List.of(
        new Sheet(
            "Sources",
            List.of("source", "kind", "law", "active when", "speed", "routine"),
            sources().stream()
                .map(
                    r ->
                        List.of(
                            counted(r.name()),
                            Captions.of(r.kind()),
                            law(r),
                            Captions.guard(r.guard()),
                            Captions.speed(r.speed()),
                            Captions.routine(r.routine())))
                .toList()),
        new Sheet(
            "State",
            List.of("state", "kind", "values"),
            states().stream()
                .map(r -> List.of(counted(r.name()), Captions.of(r.kind()), values(r)))
                .toList()),
        new Sheet(
            "Parameters",
            List.of("parameter", "value", "default", "type"),
            parameters.stream()
                .map(p -> List.of(p.name(), p.value(), p.declared(), p.type()))
                .toList()));
  }

  String name() {
    return blueprint.name();
  }

  List<SourceRow> sources() {
    return blueprint.sources();
  }

  List<StateRow> states() {
    return blueprint.states();
  }

  /** The declared flows, less the shares that a setting has replaced. */
  List<Flow> flows() {
    return blueprint.flows().stream()
        .map(flow -> isSet(flow.from() + ".weights") ? new Flow(flow.from(), flow.to(), "") : flow)
        .toList();
  }

  /** The names under which a row is drawn: its own, or those of its labelled copies. */
  List<String> drawn(String name) {
    Set<String> labelled = labels.getOrDefault(name, Set.of());
    return labelled.isEmpty() || labelled.size() > MOST_LABELS
        ? List.of(name)
        : List.copyOf(labelled);
  }

  /** The length of an array; 0 for anything else, or if only a run can tell. */
  int copies(String name) {
    return copies.getOrDefault(name, 0);
  }

  /** The number of servers of a station or a resource; empty for anything else. */
  String servers(String name) {
    return ofCopies(
        name,
        clock -> clock instanceof Node<?> node ? bound(node.servers(), "unlimited") : null,
        "");
  }

  /** What sets a station or a resource apart: its servers, discipline, law and capacity. */
  String summary(String name, String law) {
    String count = servers(name);
    String discipline = parameter(name + ".discipline");
    String capacity =
        ofCopies(
            name, clock -> clock instanceof Node<?> node ? bound(node.capacity(), "") : null, "");
    return Stream.of(
            parameter(name + ".shifts").isEmpty()
                ? count + (count.equals("1") ? " server" : " servers")
                : "shifts",
            discipline.equals("FIFO") ? "" : discipline,
            law,
            capacity.isEmpty() ? "" : "holds " + capacity)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private String parameter(String name) {
    return parameters.stream()
        .filter(p -> p.name().equals(DeclaredNames.of(name)))
        .map(Parameter::value)
        .findFirst()
        .orElse("");
  }

  String values(StateRow row) {
    return ofCopies(
        row.name(),
        clock ->
            clock instanceof Node<?> node ? "0 .. " + bound(node.capacity(), "unlimited") : null,
        Captions.values(row));
  }

  String law(SourceRow row) {
    String trace = settings.get(row.name() + ".trace");
    return ofCopies(
        row.name(),
        clock -> Optional.ofNullable(clock.law()).map(Law::text).orElse(null),
        trace == null ? Captions.law(row.law()) : "trace " + trace);
  }

  private boolean isSet(String name) {
    return settings.keySet().stream().anyMatch(key -> DeclaredNames.of(key).equals(name));
  }

  private String counted(String name) {
    return copies(name) == 0 ? name : name + " x" + copies(name);
  }

  private String ofCopies(
      String name, Function<Clock, @Nullable String> property, String otherwise) {
    List<String> texts =
        clocks.getOrDefault(name, List.of()).stream()
            .map(property)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return texts.isEmpty()
        ? otherwise
        : texts.get(0) + (texts.size() > 1 ? " (copies differ)" : "");
  }

  private static String bound(int count, String unlimited) {
    return count == Integer.MAX_VALUE ? unlimited : Integer.toString(count);
  }
}
