package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.random.syntax.Signature;
import dev.sojourn.internal.random.syntax.Term;
import dev.sojourn.internal.random.syntax.TermParser;
import dev.sojourn.internal.time.Durations;
import dev.sojourn.internal.time.UnitKind;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives meaning to the terms of one text. */
final class LawReader {
  final TermParser source;
  final Input input;
  private final @Nullable Function<String, OptionalDouble> values;
  private final Set<String> names;

  /** With no {@code values} it only checks, and takes parameters on trust from {@code names}. */
  LawReader(
      String text,
      @Nullable Function<String, OptionalDouble> values,
      Set<String> names,
      Input input) {
    this.input = input;
    this.source = new TermParser(text);
    this.values = values;
    this.names = names;
  }

  boolean checksOnly() {
    return values == null;
  }

  /** The law, or null if it waits on a parameter or a file. */
  @Nullable WrittenLaw read(Term term) {
    if (term.kind() == Term.Kind.WORD
        && (term.isNumber() || isParameter(term.word()) || withUnit(term, UnitKind.TIME) != null)) {
      Term value = new Term(Term.Kind.WORD, "value", term.word(), List.of(), term.column());
      return read(new Term(Term.Kind.CALL, "", "const", List.of(value), term.column()));
    }
    if (term.kind() == Term.Kind.LIST || term.kind() == Term.Kind.STRING) {
      throw source.fault(
          term.column(), "expected a law such as exp(rate=1), but found " + term.brief());
    }
    Signature family = Family.find(term.word());
    if (family == null) {
      throw source.fault(term.column(), Family.unknown(term.word()));
    }
    WrittenArguments arguments = new WrittenArguments(this, family, term);
    try {
      Distribution law = Families.build(arguments);
      return new WrittenLaw(arguments.text(), law);
    } catch (WrittenArguments.Open waiting) {
      return null;
    }
  }

  /** The value of a word, or nothing if it is a parameter whose value is not known yet. */
  OptionalDouble number(Term term, UnitKind kind) {
    String word = term.word();
    if (term.isNumber()) {
      return OptionalDouble.of(term.number());
    }
    if (isParameter(word)) {
      return values == null ? OptionalDouble.empty() : values.apply(word);
    }
    if (word.equals("Infinity") || word.equals("-Infinity")) {
      return OptionalDouble.of(Double.parseDouble(word));
    }
    Double converted = withUnit(term, kind);
    if (converted != null) {
      return OptionalDouble.of(converted);
    }
    if (!isName(word)) {
      throw source.fault(
          term.column(),
          term.brief()
              + " is neither a number nor a parameter's name; write a number like 0.25 or"
              + " 1e-3, with no "
              + (input.scale().hasUnit()
                  ? "arithmetic; the units are " + Durations.UNITS
                  : "units or arithmetic"));
    }
    String advice =
        names.isEmpty() ? "write a number, or declare it with @Param" : Words.suggest(word, names);
    throw source.fault(term.column(), "no parameter is named " + term.brief() + "; " + advice);
  }

  private @Nullable Double withUnit(Term term, UnitKind kind) {
    try {
      return kind.read(term.word(), input.scale());
    } catch (BadInput e) {
      throw source.fault(term.column(), String.valueOf(e.getMessage()));
    }
  }

  private boolean isParameter(String word) {
    return values == null ? names.contains(word) : isName(word) && values.apply(word).isPresent();
  }

  private static boolean isName(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (word.charAt(i) != '.' && !Character.isJavaIdentifierPart(word.charAt(i))) {
        return false;
      }
    }
    return Character.isJavaIdentifierStart(word.charAt(0));
  }
}
