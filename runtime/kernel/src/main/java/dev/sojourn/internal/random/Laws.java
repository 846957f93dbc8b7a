package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.random.syntax.Signature;
import dev.sojourn.internal.time.TimeScale;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Turns the text of {@code dist} into a law. Every fault is a {@link BadInput}. */
public final class Laws {
  private Laws() {}

  /** Parses a call, taking the values of named parameters from {@code params}. */
  public static Law parse(String text, Function<String, OptionalDouble> params) {
    return parse(text, params, Input.NONE);
  }

  /** The same, with any file that it names read from {@code input}. */
  public static Law parse(String text, Function<String, OptionalDouble> params, Input input) {
    LawReader reader = new LawReader(text, params, Set.of(), input);
    return Objects.requireNonNull(reader.read(reader.source.parse()));
  }

  /**
   * Checks all that can be checked without the values of parameters, and opens no file.
   *
   * @return the law, if it needs neither
   */
  public static Optional<Law> check(String text, Set<String> paramNames) {
    return check(text, paramNames, TimeScale.NONE);
  }

  /** The same in a model whose times may carry units. */
  public static Optional<Law> check(String text, Set<String> paramNames, TimeScale scale) {
    LawReader reader = new LawReader(text, null, paramNames, Input.NONE.in(scale));
    return Optional.ofNullable(reader.read(reader.source.parse()));
  }

  /** A family with its rate or its mean; the one that is absent is NaN. */
  public static Law family(String name, double rate, double mean) {
    if (!Family.BY_MEAN.contains(name)) {
      Signature family = Family.find(name);
      throw new BadInput(
          family == null
              ? Family.unknown(name)
              : "a rate or a mean does not determine "
                  + name
                  + "; put all its arguments in dist"
                  + family.advice());
    }
    boolean byRate = !Double.isNaN(rate);
    if (byRate != Double.isNaN(mean)) {
      throw new BadInput(
          byRate
              ? name
                  + " has both rate = "
                  + Words.number(rate)
                  + " and mean = "
                  + Words.number(mean)
                  + "; remove one"
              : name + " needs a rate or a mean beside it; add one, as in mean = 1");
    }
    if (byRate && name.equals("poisson")) {
      throw new BadInput(
          "poisson is a law of counts and takes no rate; for a Poisson process, whose gaps are"
              + " exponential, write dist = \"exp\", rate = "
              + Words.number(rate));
    }
    if (byRate && (name.equals("bernoulli") || name.equals("chiSquare"))) {
      throw new BadInput(name + " takes no rate; give its mean instead");
    }
    String label = byRate ? "rate" : "mean";
    double value = byRate ? rate : mean;
    Distribution law = Families.build(new GivenArguments(name, List.of(label), value));
    return new WrittenLaw(name + "(" + label + "=" + Words.number(value) + ")", law);
  }

  /** The names of all laws, in order. */
  public static Set<String> families() {
    return Family.names();
  }

  /** One example call for each law. */
  public static List<String> templates() {
    return Family.ALL.stream().map(Signature::example).toList();
  }
}
