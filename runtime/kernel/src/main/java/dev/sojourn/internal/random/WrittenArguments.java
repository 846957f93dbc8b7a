package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.random.syntax.Signature;
import dev.sojourn.internal.random.syntax.Term;
import dev.sojourn.internal.random.syntax.TermParser;
import dev.sojourn.internal.time.UnitKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The arguments of one call in a text. Reading them also builds the call's canonical text. */
final class WrittenArguments extends Arguments {
  private static final List<String> COUNTING =
      List.of("bernoulli", "chiSquare", "geometric", "poisson", "uniformInt");

  private final LawReader reader;
  private final Signature signature;
  private final Term call;
  private final Map<String, Term> given;
  private final Map<String, String> canonical = new HashMap<>();
  private boolean open;

  WrittenArguments(LawReader reader, Signature signature, Term call) {
    super(signature.name());
    this.reader = reader;
    this.signature = signature;
    this.call = call;
    this.given = signature.match(call, reader.source);
  }

  /** Abandons a law that cannot be built until the run. */
  static final class Open extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Open() {
      super(null, null, false, false);
    }
  }

  @Override
  boolean has(String name) {
    return given.containsKey(name);
  }

  @Override
  double number(String name, ArgumentRule rule) {
    double value = value(term(name), name, rule);
    canonical.put(name, Words.number(value));
    return value;
  }

  double[] numbers(String name, ArgumentRule rule) {
    List<Term> items = items(name);
    double[] values = new double[items.size()];
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < values.length; i++) {
      values[i] = value(items.get(i), name.substring(0, name.length() - 1), rule);
      text.add(Words.number(values[i]));
    }
    canonical.put(name, isUnnamed(name) ? text.toString() : "[" + text + "]");
    return values;
  }

  /** The laws in a list, or the one law of an argument that is no list. */
  List<Distribution> laws(String name) {
    List<Distribution> laws = new ArrayList<>();
    StringJoiner text = new StringJoiner(", ");
    for (Term item : signature.unnamed() == Signature.ANY ? items(name) : List.of(term(name))) {
      WrittenLaw law = reader.read(item);
      open |= law == null;
      laws.add(law == null ? new Constant(Double.NaN) : law.distribution());
      text.add(law == null ? "" : law.text());
    }
    canonical.put(name, text.toString());
    return laws;
  }

  /** The name of a file or a column. Files are opened only at run time. */
  String fileWord(String name) {
    Term term = term(name);
    if (term.word().isEmpty() || term.kind() == Term.Kind.CALL) {
      throw fault(name, family + "'s " + name + " must be a name; put it in single quotes");
    }
    char quote = term.word().contains("'") ? '"' : '\'';
    canonical.put(name, quote + term.word() + quote);
    open |= reader.checksOnly();
    return term.word();
  }

  Input input() {
    return reader.input;
  }

  @Override
  void settle() {
    if (open) {
      throw new Open();
    }
  }

  String text() {
    StringJoiner text = new StringJoiner(", ", family + "(", ")");
    for (String name : signature.parameters()) {
      String value = canonical.get(name);
      if (value != null) {
        text.add(isUnnamed(name) ? value : name + "=" + value);
      }
    }
    return text.toString();
  }

  @Override
  RuntimeException fault(String name, String message) {
    return reader.source.fault(given.getOrDefault(name, call).column(), message);
  }

  @Override
  RuntimeException missing(String name) {
    return fault("", family + " needs " + name + signature.advice());
  }

  private static boolean isUnnamed(String name) {
    return name.equals("values") || name.equals("laws") || name.equals("law");
  }

  /** A count of minutes is not the same law as a count of seconds, so these take no units. */
  private boolean isCounting() {
    return COUNTING.contains(family);
  }

  private static UnitKind kind(String argument) {
    return switch (argument) {
      case "value", "mean", "sd", "min", "mode", "max", "scale", "by" -> UnitKind.TIME;
      case "rate", "stageRate" -> UnitKind.RATE;
      default -> UnitKind.NONE;
    };
  }

  private Term term(String name) {
    Term term = given.get(name);
    if (term == null) {
      throw missing(name);
    }
    return term;
  }

  private List<Term> items(String name) {
    Term list = term(name);
    if (list.kind() != Term.Kind.LIST || list.parts().isEmpty()) {
      throw fault(
          name,
          family + "'s " + name + " must be a list of at least one, as in " + name + "=[1, 2]");
    }
    return list.parts();
  }

  private double value(Term term, String name, ArgumentRule rule) {
    if (term.kind() != Term.Kind.WORD) {
      throw reader.source.fault(
          term.column(),
          family
              + "'s "
              + name
              + " is "
              + term.brief()
              + ", but it must be a number or a parameter's name"
              + signature.advice());
    }
    OptionalDouble value = reader.number(term, isCounting() ? UnitKind.NONE : kind(name));
    if (value.isEmpty()) {
      open = true;
      return Double.NaN;
    }
    if (!rule.allows(value.getAsDouble())) {
      String shown = Words.number(value.getAsDouble());
      String origin = term.isNumber() ? "" : " (from " + TermParser.quote(term.word()) + ")";
      throw reader.source.fault(term.column(), rule.broken(family, name, shown + origin));
    }
    // Adding 0 turns -0 into 0, which the canonical text could not tell apart.
    return value.getAsDouble() + 0.0;
  }
}
