package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.station.RouteChooser;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.LawSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a route annotation. */
final class RouteReader {
  private final ReadContext in;

  RouteReader(ReadContext in) {
    this.in = in;
  }

  RouteDecl read(Attrs route, TypeMirror entity, boolean hasIndex) {
    String either = "let either the names or the method decide";
    in.exclude(route, "by", either, "value", "weights", "policy");
    boolean isFork = route.flag("fork");
    if (isFork) {
      in.exclude(
          route, "fork", "a fork goes to every name, so remove it", "by", "weights", "policy");
    }
    Role count = Role.of("a number of pieces", Role.Returns.NUMBER, hasIndex).withEntity(entity);
    LawSpec pieces = new LawAttributeReader(in).call(route, "pieces", count);
    if (route.has("by")) {
      Role role = Role.of("a route", Role.Returns.STATION, hasIndex).withEntity(entity);
      Call by = new CallReader(in).named(route, "by", role);
      if (by != null) {
        requireTaken(by, entity, route.spot("by"));
      }
      return new RouteDecl(List.of(), List.of(), by, null, false, pieces);
    }
    List<String> names = route.strings("value");
    if (names.isEmpty()) {
      in.report(route.spot(), Problem.MISSING_ATTRIBUTE, "@Route", "station names, or by");
    }
    List<Destination> targets = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Destination target =
          new TargetReader(in)
              .destination(names.get(i), route.scope("value"), hasIndex, route.spot("value", i));
      if (target != null) {
        targets.add(target);
      }
    }
    return new RouteDecl(
        targets, weights(route, names.size()), null, policy(route), isFork, pieces);
  }

  /** Null where the weights decide. */
  private RouteChooser.@Nullable Policy policy(Attrs route) {
    RouteChooser.Policy policy = route.choice("policy", RouteChooser.Policy.class);
    if (policy != RouteChooser.Policy.RANDOM) {
      in.exclude(route, "policy", "only RANDOM goes by weights, so remove one of them", "weights");
    }
    return route.has("policy") && !route.has("weights") ? policy : null;
  }

  /** Refuses a method that could never return a station for the entity. */
  private void requireTaken(Call by, TypeMirror entity, SourcePosition spot) {
    DeclaredType station = Objects.requireNonNull(in.asApi(by.returnType(), "Station"));
    for (TypeMirror taken : station.getTypeArguments()) {
      if (in.isEntity(taken) && !in.areRelated(entity, taken)) {
        String where = "the station of " + by.name() + "()";
        in.report(
            spot,
            Problem.WRONG_ENTITY,
            ReadContext.simpleName(entity),
            where,
            ReadContext.simpleName(taken));
      }
    }
  }

  private List<Double> weights(Attrs route, int ways) {
    if (!route.has("weights")) {
      return Collections.nCopies(ways, 1.0);
    }
    List<Double> weights = route.numbers("weights");
    for (int i = 0; i < weights.size(); i++) {
      if (!(weights.get(i) >= 0) || weights.get(i).isInfinite()) {
        String weight = Words.number(weights.get(i));
        in.report(
            route.spot("weights", i),
            Problem.BAD_VALUE,
            "a weight",
            weight,
            "finite and 0 or more");
      }
    }
    if (weights.size() != ways) {
      String rule = ways + ", one for each name";
      in.report(
          route.spot("weights"), Problem.BAD_VALUE, "the number of weights", weights.size(), rule);
    } else if (weights.stream().allMatch(weight -> weight == 0)) {
      in.report(route.spot("weights"), Problem.BAD_VALUE, "the sum of the weights", 0, "above 0");
    }
    return weights;
  }
}
