package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.syntax.Term;
import dev.sojourn.internal.random.syntax.TermParser;
import dev.sojourn.internal.random.teaching.Recurrence;
import dev.sojourn.internal.random.teaching.Recurrences;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An algorithm that turns a seed into streams. */
public interface Generator {
  /** The generator in canonical form. */
  String text();

  /** The streams of one replication. */
  Streams streams(long seed, long replication);

  /** The sequence that starts at the seed itself, as the generator's authors give it. */
  default Stream start(long seed) {
    return streams(seed, 0).stream("");
  }

  /** Throws {@link BadInput} for a seed that would stall the generator. */
  default void check(long seed) {}

  /** What a user should know before simulating with it. */
  default List<String> warnings() {
    return List.of();
  }

  /** The recurrence of a teaching generator. */
  default Optional<Recurrence> recurrence() {
    return Optional.empty();
  }

  /** Reads the value of {@code --generator}. Letter case and hyphens do not matter. */
  static Generator parse(String text) {
    TermParser source = new TermParser(text);
    Term term = source.parse();
    Optional<Recurrence> recurrence = Recurrences.read(term, source);
    if (recurrence.isPresent()) {
      return new TeachingGenerator(recurrence.get());
    }
    Generator generator =
        switch (Recurrences.plain(term.word())) {
          case "xoshiro256++", "xoshiro256", "xoshiro" -> new XoshiroGenerator();
          case "mrg32k3a" -> new MrgGenerator();
          default -> JdkGenerator.named(term.word());
        };
    if (generator == null) {
      List<String> names = new ArrayList<>(List.of(Randomness.DEFAULT, "mrg32k3a"));
      names.addAll(Recurrences.names());
      names.addAll(JdkGenerator.names());
      String advice =
          Words.nearest(term.word(), names).isPresent()
              ? Words.suggest(term.word(), names)
              : "choose from " + String.join(", ", names);
      throw source.fault(term.column(), "no generator is named " + term.brief() + "; " + advice);
    }
    if (!term.parts().isEmpty()) {
      throw source.fault(
          term.parts().get(0).column(), generator.text() + " takes no arguments; remove them");
    }
    return generator;
  }
}
