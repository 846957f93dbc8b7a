package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.input.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Single draws from one stream, for code that gives a law's arguments with every call. */
public final class Variates {
  private static final int MOST_TEXTS = 256;

  private final Stream stream;
  private final Input input;
  private final Map<String, Last> byForm = new HashMap<>();
  private final Map<String, Sampler> byText = new HashMap<>();

  /** Draws from this stream. */
  public Variates(Stream stream, Input input) {
    this.stream = stream;
    this.input = input;
  }

  /** Draws from whichever stream {@link #from} was last given. A list keeps one place for all. */
  public static Variates shared(Input input) {
    return new Variates(new SwitchedStream(), input);
  }

  /** Readies it to draw from a stream, which is its own unless it is shared. */
  public Variates from(Stream source) {
    if (stream instanceof SwitchedStream switched && switched.target != source) {
      switched.target = source;
    }
    return this;
  }

  private record Last(List<String> words, double a, double b, double c, Sampler sampler) {}

  /**
   * One value. The sampler is kept for as long as the arguments stay the same.
   *
   * @param form a family and the names of up to three arguments, with spaces between
   */
  public double draw(String form, double a, double b, double c) {
    Last last = byForm.get(form);
    if (last == null || last.a != a || last.b != b || last.c != c) {
      List<String> words = last == null ? List.of(form.split(" ")) : last.words;
      Arguments given = new GivenArguments(words.get(0), words.subList(1, words.size()), a, b, c);
      try {
        last = new Last(words, a, b, c, Families.build(given).sampler(stream));
      } catch (BadInput bad) {
        throw fault(bad);
      }
      byForm.put(form, last);
    }
    return last.sampler.next();
  }

  /** The next value of a law written as in {@code dist}. */
  public double draw(String text) {
    Sampler sampler = byText.get(text);
    if (sampler == null) {
      try {
        sampler = Laws.parse(text, name -> OptionalDouble.empty(), input).sampler(stream);
      } catch (BadInput bad) {
        throw fault(bad);
      }
      // Texts built on the fly must not fill the memory, but a list must keep its place.
      if (byText.size() < MOST_TEXTS || text.contains("sequence") || text.contains("cycle")) {
        byText.put(text, sampler);
      }
    }
    return sampler.next();
  }

  private static ModelFault fault(BadInput bad) {
    return new ModelFault("in a call to Rng, " + bad.getMessage());
  }
}
