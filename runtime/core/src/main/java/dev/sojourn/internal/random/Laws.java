package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.syntax.Source;
import dev.sojourn.internal.random.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** Turns the text of {@code dist} into a law. Every fault is a {@link BadInput}. */
public final class Laws {
  private Laws() {}

  /** Parses a call, taking the values of named parameters from {@code params}. */
  public static Law parse(String text, Function<String, OptionalDouble> params) {
    return read(new Source(text).parse(), params, text);
  }

  /** A family with its rate or its mean; the one that is absent is NaN. */
  public static Law family(String name, double rate, double mean) {
    if (Double.isNaN(rate) == Double.isNaN(mean) || !families().contains(name)) {
      throw new BadInput("\"" + name + "\" needs to be a family with one of rate and mean");
    }
    double m = Double.isNaN(mean) ? 1 / rate : mean;
    return parse(
        name + (name.equals("const") ? "(value=" : "(mean=") + m + ")",
        n -> OptionalDouble.empty());
  }

  /** The names of all laws. */
  public static Set<String> families() {
    return Set.of(
        "const",
        "exp",
        "erlang",
        "uniform",
        "uniformInt",
        "geometric",
        "normal",
        "lognormal",
        "truncated",
        "sequence");
  }

  /** One example call for each law. */
  public static List<String> templates() {
    return List.of("const(value=1)", "exp(rate=1)");
  }

  /** Checks what can be checked without parameter values; gives the law if it needs none. */
  public static Optional<Law> check(String text, Set<String> paramNames) {
    boolean[] open = {false};
    Law law =
        parse(
            text,
            n -> {
              open[0] = true;
              return paramNames.contains(n) ? OptionalDouble.of(1) : OptionalDouble.empty();
            });
    return open[0] ? Optional.empty() : Optional.of(law);
  }

  private static Law read(Term call, Function<String, OptionalDouble> params, String text) {
    Map<String, Double> a = new HashMap<>();
    List<Double> list = new ArrayList<>();
    for (Term t : call.parts()) {
      if (t.kind() == Term.Kind.WORD) {
        double v =
            t.isNumber()
                ? t.number()
                : params
                    .apply(t.word())
                    .orElseThrow(
                        () ->
                            new Source(text)
                                .fault(t.column(), "no parameter is named " + t.brief()));
        a.put(t.label(), v);
        list.add(v);
      }
    }
    double nan = Double.NaN;
    double mean = a.getOrDefault("mean", 1 / a.getOrDefault("rate", a.getOrDefault("p", nan)));
    double sd = a.getOrDefault("sd", nan);
    double min = a.getOrDefault("min", Double.NEGATIVE_INFINITY);
    double max = a.getOrDefault("max", Double.POSITIVE_INFINITY);
    double k = a.getOrDefault("k", 1.0);
    double v = Math.log1p(sd * sd / mean / mean);
    return switch (call.word()) {
      case "const" -> new Simple(text, list.get(0), 0, null, List.of(), s -> list.get(0));
      case "exp", "erlang" ->
          new Simple(
              text,
              mean,
              0,
              Phases.erlang(k, k / mean).orElse(null),
              List.of(),
              s -> {
                double sum = 0;
                for (int i = 0; i < k; i++) {
                  sum += s.exponential();
                }
                return sum * mean / k;
              });
      case "uniform" ->
          new Simple(
              text,
              (min + max) / 2,
              Math.max(0, -min / (max - min)),
              null,
              List.of(),
              s -> min + (max - min) * s.uniform());
      case "uniformInt" ->
          new Simple(
              text,
              (min + max) / 2,
              Math.max(0, -min / (max - min + 1)),
              null,
              List.of(),
              s -> min + s.pick((int) (max - min + 1)));
      case "geometric" ->
          new Simple(
              text,
              mean,
              0,
              null,
              List.of(),
              s -> 1 + Math.floor(s.exponential() / -Math.log1p(-1 / mean)));
      case "normal" ->
          new Simple(
              text,
              mean,
              NormalDistribution.of(mean, sd).cumulativeProbability(0),
              null,
              List.of(),
              s -> mean + sd * s.normal());
      case "lognormal" ->
          new Simple(
              text,
              mean,
              0,
              null,
              List.of(),
              s -> mean * Math.exp(Math.sqrt(v) * s.normal() - v / 2));
      case "sequence" -> new Simple(text, nan, 0, null, list, s -> nan);
      case "truncated" -> {
        Simple inner = (Simple) read(call.parts().get(0), params, text);
        yield new Simple(
            text,
            nan,
            min >= 0 ? 0 : inner.negativeShare(),
            null,
            List.of(),
            s -> {
              double x;
              do {
                x = inner.draw().applyAsDouble(s);
              } while (x < min || x > max);
              return x;
            });
      }
      default ->
          throw new Source(text)
              .fault(
                  call.column(),
                  "no law is named "
                      + call.brief()
                      + "; "
                      + Words.suggest(call.word(), families()));
    };
  }

  private record Simple(
      String text,
      double mean,
      double negativeShare,
      @Nullable Phases form,
      List<Double> values,
      ToDoubleFunction<Stream> draw)
      implements Law {
    @Override
    public boolean ends() {
      return !values.isEmpty();
    }

    @Override
    public Optional<Phases> phases() {
      return Optional.ofNullable(form);
    }

    @Override
    public Sampler sampler(Stream stream) {
      return new Sampler() {
        private int at;

        @Override
        public boolean ended() {
          return ends() && at == values.size();
        }

        @Override
        public double next() {
          if (ended()) {
            throw new ModelFault(text + " has run out of values");
          }
          return ends() ? values.get(at++) : draw.applyAsDouble(stream);
        }
      };
    }
  }
}
