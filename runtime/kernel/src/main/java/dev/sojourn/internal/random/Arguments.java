package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.Words;

/**
 * The numbers given to one family. A number that waits on a parameter reads as NaN, which passes
 * every check, until {@link #settle()} gives up on the law.
 */
abstract class Arguments {
  final String family;

  Arguments(String family) {
    this.family = family;
  }

  abstract boolean has(String name);

  /** A number that must be there and must obey the rule. */
  abstract double number(String name, ArgumentRule rule);

  /** A fault in the named argument, or in the whole call if there is none of that name. */
  abstract RuntimeException fault(String name, String message);

  /** Called between reading the arguments and using them. */
  void settle() {}

  /** Which of several ways of saying one thing was used; exactly one must be. */
  final String oneOf(String... names) {
    String found = null;
    for (String name : names) {
      if (has(name)) {
        if (found != null) {
          throw fault(name, family + " takes " + found + " or " + name + ", not both; remove one");
        }
        found = name;
      }
    }
    if (found == null) {
      throw missing(String.join(" or ", names));
    }
    return found;
  }

  /** Refuses the other arguments, which make no sense beside this one. */
  final void excludes(String name, String... others) {
    for (String other : others) {
      oneOf(name, other);
    }
  }

  /** Refuses two arguments that are the wrong way round. */
  final void ordered(String lowName, double low, String highName, double high) {
    if (low > high) {
      throw fault(
          highName,
          family
              + "'s "
              + highName
              + " is "
              + Words.number(high)
              + ", but it must not be below its "
              + lowName
              + ", "
              + Words.number(low));
    }
  }

  RuntimeException missing(String name) {
    return fault("", family + " needs " + name);
  }
}
