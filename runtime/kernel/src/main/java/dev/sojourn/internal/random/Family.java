package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.syntax.Signature;
import dev.sojourn.internal.random.syntax.TermParser;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The catalogue of laws: how each is written. */
final class Family {
  /** The families that a mean determines. */
  static final List<String> BY_MEAN =
      List.of("bernoulli", "chiSquare", "const", "exp", "geometric", "poisson");

  /** Arguments may go unnamed only where every textbook gives them in the same order and sense. */
  static final List<Signature> ALL =
      List.of(
          new Signature("const(value=1)", 1, "value mean rate"),
          new Signature("exp(rate=1)", 0, "rate mean"),
          new Signature("uniform(min=0, max=1)", 2, "min max"),
          new Signature("erlang(k=2, mean=1)", 0, "k mean stageRate"),
          new Signature("hyperexp(mean=1, cv=2)", 0, "mean cv rates means weights"),
          new Signature("gamma(shape=2, scale=1)", 0, "shape scale rate mean sd"),
          new Signature("beta(alpha=2, beta=3)", 2, "alpha beta"),
          new Signature("weibull(shape=2, scale=1)", 0, "shape scale mean"),
          new Signature("normal(mean=5, sd=1)", 0, "mean sd"),
          new Signature("lognormal(mean=3, sd=1)", 0, "mean sd mu sigma"),
          new Signature("triangular(min=0, mode=1, max=3)", 0, "min mode max"),
          new Signature("pareto(shape=2.5, scale=1)", 0, "shape scale mean"),
          new Signature("chiSquare(df=3)", 1, "df mean"),
          new Signature("student(df=5)", 1, "df"),
          new Signature("f(df1=5, df2=10)", 2, "df1 df2"),
          new Signature("bernoulli(p=0.5)", 1, "p mean"),
          new Signature("binomial(n=10, p=0.5)", 2, "n p"),
          new Signature("geometric(p=0.3)", 1, "p mean rate"),
          new Signature("negativeBinomial(r=3, p=0.5)", 0, "r p"),
          new Signature("poisson(mean=4)", 1, "mean"),
          new Signature("uniformInt(min=1, max=6)", 2, "min max"),
          new Signature("zipf(n=100, exponent=1)", 0, "n exponent"),
          new Signature("discrete(1, 2, 5, weights=[5, 3, 2])", Signature.ANY, "values weights"),
          new Signature("empirical(1.2, 0.7, 3.1)", Signature.ANY, "values file column"),
          new Signature("sequence(0, 2, 1)", Signature.ANY, "values"),
          new Signature("cycle(1, 2, 3)", Signature.ANY, "values"),
          new Signature(
              "mixture(const(value=1), exp(mean=5), weights=[0.9, 0.1])",
              Signature.ANY,
              "laws weights"),
          new Signature("sum(const(value=1), exp(mean=2))", Signature.ANY, "laws"),
          new Signature("shift(exp(mean=1), by=2)", 2, "law by"),
          new Signature("scale(beta(alpha=2, beta=3), by=10)", 2, "law by"),
          new Signature("truncated(normal(mean=5, sd=2), min=0)", 1, "law min max"));

  /** Made once: garbage from each station of a large model would scatter them in memory. */
  private static final Set<String> NAMES = sortedNames();

  private Family() {}

  static Set<String> names() {
    return NAMES;
  }

  private static Set<String> sortedNames() {
    Set<String> names = new TreeSet<>();
    for (Signature family : ALL) {
      names.add(family.name());
    }
    return Collections.unmodifiableSet(names);
  }

  static @Nullable Signature find(String name) {
    for (Signature family : ALL) {
      if (family.name().equals(name)) {
        return family;
      }
    }
    return null;
  }

  /** Says that no law has this name, and which was probably meant. */
  static String unknown(String name) {
    String meant =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "exponential", "expo", "expon", "negexp" -> "exp";
          case "constant", "deterministic", "det", "fixed" -> "const";
          case "hyperexponential" -> "hyperexp";
          case "gauss", "gaussian", "norm" -> "normal";
          case "chi2", "chisq" -> "chiSquare";
          case "t" -> "student";
          case "negbin", "pascal" -> "negativeBinomial";
          case "discreteuniform", "randint" -> "uniformInt";
          default -> name;
        };
    String advice =
        Words.nearest(meant, names()).isPresent()
            ? Words.suggest(meant, names())
            : "choose from " + String.join(", ", names());
    return "no law is named " + TermParser.quote(name) + "; " + advice;
  }
}
