package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.observe.DeclaredNames;
import dev.sojourn.internal.observe.Effects;
import dev.sojourn.internal.observe.Recording;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateKind;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.internal.table.ValueSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The parts of a model, an array as one, and the arrows between them. */
public final class Diagram {
  private static final Set<SourceKind> DRAWN_SOURCES =
      Set.of(SourceKind.SOURCE, SourceKind.TICK, SourceKind.THRESHOLD);

  private final Map<String, Box> boxes = new LinkedHashMap<>();
  private final Map<List<String>, Arrow> arrows = new LinkedHashMap<>();
  private final Map<String, String> deciders = new LinkedHashMap<>();
  private final Set<String> booleans = new HashSet<>();
  private boolean hasUnknownEnds;

  /**
   * A part. Its key is its declared name; the exit and choices have keys that no part can have.
   *
   * @param role the kind of its row, or a junction
   * @param copies the length of an array, or 0
   */
  public record Box(String key, String name, Enum<?> role, String detail, int copies) {
    /** The role as a word. */
    public String kind() {
      return Captions.of(role);
    }
  }

  /** The boxes that stand for no row of the tables. */
  enum Junction {
    EXIT,
    CHOICE
  }

  /** An arrow between keys; {@code seen} if it was not declared but observed in a run. */
  public record Arrow(String from, String to, String label, boolean seen) {}

  /** Draws what is declared, and adds what a recording shows. */
  public Diagram(Description model, @Nullable Recording recording) {
    ToIntFunction<String> copies =
        name -> recording == null ? model.copies(name) : recording.copies().getOrDefault(name, 0);
    Map<String, String> laws = new HashMap<>();
    for (SourceRow row : model.sources()) {
      laws.putIfAbsent(row.name(), model.law(row));
      if (DRAWN_SOURCES.contains(row.kind())) {
        add(
            new Box(
                row.name(),
                row.name(),
                row.kind(),
                Captions.pace(row, model.law(row)),
                copies.applyAsInt(row.name())));
      }
    }
    for (StateRow row : model.states()) {
      for (String name : model.drawn(row.name())) {
        String detail =
            model.servers(name).isEmpty()
                ? model.values(row)
                : model.summary(name, laws.getOrDefault(row.name(), ""));
        add(new Box(name, name, row.kind(), detail, copies.applyAsInt(name)));
      }
      if (row.values().equals(new ValueSet.OfType("boolean"))) {
        booleans.add(row.name());
      }
    }
    for (Flow flow : model.flows()) {
      boolean isKnown = model.drawn(flow.to()).size() == 1;
      hasUnknownEnds |= !isKnown;
      // Which copy a declared route leads to, only a run shows.
      for (String from : isKnown ? model.drawn(flow.from()) : List.<String>of()) {
        addDeclared(from, model.drawn(flow.to()).get(0), flow.label());
      }
    }
    if (recording != null) {
      recording.effects().moves().forEach(this::addSeen);
      recording
          .effects()
          .changes()
          .forEach(change -> connect(change.event(), change.target(), label(change), true));
    }
    deciders.forEach(this::addUnresolved);
  }

  public List<Box> boxes() {
    return List.copyOf(boxes.values());
  }

  public List<Arrow> arrows() {
    return List.copyOf(arrows.values());
  }

  /** The key of the box that an event belongs to, as {@code Patient.visit} does to its source. */
  public Optional<String> owner(String event) {
    return nearest(DeclaredNames.labelled(event)).or(() -> nearest(DeclaredNames.of(event)));
  }

  /** Whether a component of the state is a boolean variable. */
  public boolean isBoolean(String component) {
    return booleans.contains(DeclaredNames.of(component));
  }

  private Optional<String> nearest(String whole) {
    String name = whole;
    while (!boxes.containsKey(name) && name.contains(".")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    return Optional.of(name).filter(boxes::containsKey);
  }

  /** Whether a run could add to it: some box has no arrow, or a method chooses a route. */
  boolean isIncomplete() {
    Set<String> joined = new HashSet<>();
    arrows.keySet().forEach(joined::addAll);
    return hasUnknownEnds || !deciders.isEmpty() || !joined.containsAll(boxes.keySet());
  }

  private void addDeclared(String from, String to, String label) {
    if (to.equals(Flow.ANYWHERE)) {
      deciders.put(boxFor(from), label);
    } else if (!to.equals(Flow.EXIT) || isStation(boxFor(from)) || !label.isEmpty()) {
      connect(from, to, label, false);
    }
  }

  private void addSeen(Effects.Move move) {
    String owner = boxFor(move.event());
    // A station's event may also unblock others, so only its own entities are followed.
    String from = isStation(owner) || deciders.containsKey(owner) ? owner : move.from();
    connect(from, move.to(), deciders.getOrDefault(owner, ""), true);
  }

  private void addUnresolved(String from, String method) {
    if (arrows.values().stream()
        .noneMatch(
            arrow ->
                DeclaredNames.of(arrow.from()).equals(DeclaredNames.of(from))
                    && arrow.label().equals(method))) {
      add(new Box("?" + from, method, Junction.CHOICE, "", 0));
      connect(from, "?" + from, "", false);
    }
  }

  private void connect(String from, String to, String label, boolean seen) {
    String start = boxFor(from);
    String end =
        to.equals(Flow.EXIT) ? add(new Box("?", Flow.EXIT, Junction.EXIT, "", 0)) : boxFor(to);
    arrows.merge(
        List.of(start, end),
        new Arrow(start, end, label, seen),
        (old, next) ->
            seen || label.isEmpty() || old.label().isEmpty()
                ? old
                : new Arrow(start, end, old.label() + ", " + label, false));
  }

  private String boxFor(String name) {
    return owner(name)
        .orElseGet(
            () ->
                add(
                    new Box(
                        DeclaredNames.of(name),
                        DeclaredNames.of(name),
                        SourceKind.PROCESS,
                        "",
                        0)));
  }

  private String add(Box box) {
    boxes.putIfAbsent(box.key(), box);
    return box.key();
  }

  private boolean isStation(String key) {
    return Objects.requireNonNull(boxes.get(key)).role() == StateKind.STATION;
  }

  private static String label(Effects.Change change) {
    if (change.least() == change.most() || change.least() == -change.most()) {
      String sign = change.least() != change.most() ? "±" : change.most() > 0 ? "+" : "-";
      return sign + Digits.of(Math.abs(change.most()), 3);
    }
    return change.least() > 0 ? "+" : change.most() < 0 ? "-" : "";
  }
}
