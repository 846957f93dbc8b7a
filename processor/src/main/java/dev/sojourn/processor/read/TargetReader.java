package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.PathStep;
import dev.sojourn.processor.scheme.PathStep.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Resolves the name of a station, such as {@code hop[i+1].input}. Null follows an error. */
final class TargetReader {
  static final String EXIT = "exit";

  private final ReadContext in;

  TargetReader(ReadContext in) {
    this.in = in;
  }

  /** A place that entities can be sent to: a station, or the exit. */
  @Nullable Destination destination(
      String text, Scope from, boolean hasIndex, SourcePosition spot) {
    if (text.equals(EXIT) || (text.equals(Destination.END) && !hasStation(text, from))) {
      return new Destination(text, spot, List.of(), null);
    }
    Destination target = station(text, from, hasIndex, spot);
    if (target != null && Objects.requireNonNull(target.station()).isResource()) {
      in.report(spot, Problem.NOT_A_STATION, text);
      return null;
    }
    return target;
  }

  private static boolean hasStation(String name, Scope from) {
    Set<String> known = new TreeSet<>();
    from.lookup().forEach(scope -> addNames(scope, "", known));
    return known.contains(name);
  }

  /** A destination that leaves no choice among the copies of an array. */
  @Nullable Destination single(String text, Scope from, boolean hasIndex, SourcePosition spot) {
    Destination target = destination(text, from, hasIndex, spot);
    if (target != null && target.has(Index.ALL)) {
      in.report(
          spot,
          Problem.BAD_INDEX,
          text,
          "is an array; say which copy, with [0] or [i], or choose among them with @Route");
      return null;
    }
    return target;
  }

  @Nullable Destination station(String text, Scope from, boolean hasIndex, SourcePosition spot) {
    List<Indexed> path = new ArrayList<>();
    for (String word : text.split("\\.", -1)) {
      Indexed parsed = Indexed.parse(word);
      if (parsed == null) {
        in.report(spot, Problem.BAD_INDEX, text, Indexed.FORMS);
        return null;
      }
      path.add(parsed);
    }
    Set<String> known = new TreeSet<>();
    for (Scope scope : from.lookup()) {
      Destination target = follow(text, spot, path, scope);
      if (target != null) {
        return hasGoodIndices(target, hasIndex) ? target : null;
      }
      addNames(scope, "", known);
    }
    String bare = String.join(".", path.stream().map(Indexed::name).toList());
    if (!bare.equals(EXIT) && Words.nearest(bare, Set.of(EXIT)).isPresent()) {
      known.add(EXIT);
    }
    in.report(spot, Problem.UNKNOWN_STATION, text, Words.suggest(bare, known));
    return null;
  }

  private static @Nullable Destination follow(
      String text, SourcePosition spot, List<Indexed> path, Scope start) {
    List<PathStep> steps = new ArrayList<>();
    Scope scope = start;
    for (Indexed word : path) {
      boolean isLast = steps.size() == path.size() - 1;
      for (StationDecl station : scope.stations) {
        if (isLast && !station.isScope() && station.name().equals(word.name())) {
          steps.add(step(null, station.holder(), word));
          return new Destination(text, spot, steps, station);
        }
      }
      scope = scope.parts.stream().filter(p -> p.name().equals(word.name())).findAny().orElse(null);
      if (scope == null) {
        return null;
      }
      steps.add(step(scope, Objects.requireNonNull(scope.holder()), word));
    }
    return scope.self == null ? null : new Destination(text, spot, steps, scope.self);
  }

  private static PathStep step(@Nullable Scope part, Holder holder, Indexed word) {
    Index index = holder.isArray() && word.index() == Index.NONE ? Index.ALL : word.index();
    return new PathStep(part == null ? null : part.asOwner(), holder, index, word.value());
  }

  private boolean hasGoodIndices(Destination target, boolean hasIndex) {
    for (PathStep step : target.steps()) {
      Holder holder = step.holder();
      String fault = null;
      if (!holder.isArray() && step.index() != Index.NONE) {
        fault = "has an index, but " + holder.name() + " is not an array; remove it";
      } else if (step.index() == Index.RELATIVE && !hasIndex) {
        fault = "uses i where there is no index; write a number in its place";
      } else if (step.index() == Index.FIXED
          && holder.copies() > 0
          && step.value() >= holder.copies()) {
        fault = "is past the end; " + holder.name() + " runs from 0 to " + (holder.copies() - 1);
      }
      if (fault != null) {
        in.report(target.spot(), Problem.BAD_INDEX, target.text(), fault);
        return false;
      }
    }
    return true;
  }

  static void addNames(Scope scope, String prefix, Set<String> names) {
    scope.stations.stream().filter(s -> !s.isScope()).forEach(s -> names.add(prefix + s.name()));
    for (Scope part : scope.parts) {
      if (part.self != null) {
        names.add(prefix + part.name());
      }
      addNames(part, prefix + part.name() + ".", names);
    }
  }
}
