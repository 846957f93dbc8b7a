package dev.sojourn.internal.random.syntax;

import dev.sojourn.internal.fault.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a call is written.
 *
 * @param example a valid call, which also gives the name
 * @param unnamed how many leading arguments may go without their names, or {@link #ANY}
 * @param spaced the names of the arguments, with spaces between
 */
public record Signature(String example, int unnamed, String spaced) {
  /** All unnamed arguments together make the first one, a list. */
  public static final int ANY = -1;

  /** The name that is called. */
  public String name() {
    int open = example.indexOf('(');
    return open < 0 ? example : example.substring(0, open);
  }

  /** The names of the arguments, in order. */
  public List<String> parameters() {
    return spaced.isEmpty() ? List.of() : Arrays.asList(spaced.split(" "));
  }

  /** The end of a message: a call to imitate. */
  public String advice() {
    return "; write it like " + example;
  }

  /** The arguments of a call, by name. */
  public Map<String, Term> match(Term call, TermParser source) {
    List<String> parameters = parameters();
    Map<String, Term> given = new HashMap<>();
    List<Term> parts = call.parts();
    int leading = 0;
    while (leading < parts.size() && parts.get(leading).label().isEmpty()) {
      leading++;
    }
    if (unnamed == ANY && leading > 0) {
      Term first = parts.get(0);
      Term all = new Term(Term.Kind.LIST, "", "", parts.subList(0, leading), first.column());
      given.put(parameters.get(0), leading == 1 && first.kind() == Term.Kind.LIST ? first : all);
    }
    for (int i = unnamed == ANY ? leading : 0; i < parts.size(); i++) {
      Term part = parts.get(i);
      if (part.label().isEmpty() && (i >= leading || i >= unnamed)) {
        throw source.fault(part.column(), nameless(part));
      }
      String label = i < leading ? parameters.get(i) : part.label();
      if (!parameters.contains(label)) {
        throw source.fault(
            part.column(),
            name()
                + " has no argument named "
                + TermParser.quote(label)
                + "; "
                + Words.suggest(label, parameters));
      }
      if (given.put(label, part) != null) {
        throw source.fault(part.column(), name() + "'s " + label + " is given twice; remove one");
      }
    }
    return given;
  }

  private String nameless(Term part) {
    return spaced.isEmpty()
        ? name() + " takes no arguments; remove " + part.brief()
        : name()
            + " cannot tell what "
            + part.brief()
            + " is; put a name before it ("
            + String.join(", ", parameters())
            + ")"
            + advice();
  }
}
