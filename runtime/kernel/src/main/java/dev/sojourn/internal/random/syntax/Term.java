package dev.sojourn.internal.random.syntax;

import java.util.List;

/**
 * One node of a parsed text.
 *
 * @param label the name before {@code =}, or empty
 * @param word the name of a call, or the text of a word or string
 * @param parts the arguments of a call, or the items of a list
 * @param column where the term starts, label included, counting from 1
 */
public record Term(Kind kind, String label, String word, List<Term> parts, int column) {
  /** The forms a term takes. A number is a word that {@link #isNumber()}. */
  public enum Kind {
    WORD,
    STRING,
    LIST,
    CALL
  }

  /** Whether this is a decimal number, with an optional sign and exponent. */
  public boolean isNumber() {
    if (kind != Kind.WORD) {
      return false;
    }
    int start = afterSign(0);
    int at = afterDigits(start);
    int digits = at - start;
    if (word.startsWith(".", at)) {
      int end = afterDigits(at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (word.startsWith("e", at) || word.startsWith("E", at)) {
      int exponent = afterSign(at + 1);
      at = afterDigits(exponent);
      if (at == exponent) {
        return false;
      }
    }
    return digits > 0 && at == word.length();
  }

  /** The value of a term that {@link #isNumber()}. */
  public double number() {
    return Double.parseDouble(word.replace("_", ""));
  }

  /** A short form for messages. */
  public String brief() {
    if (kind == Kind.LIST) {
      return "a list";
    }
    return TermParser.quote(kind == Kind.CALL ? word + "(...)" : word);
  }

  private int afterSign(int at) {
    return word.startsWith("-", at) || word.startsWith("+", at) ? at + 1 : at;
  }

  private int afterDigits(int from) {
    int at = from;
    while (isDigit(at) || (at > from && word.startsWith("_", at) && isDigit(at + 1))) {
      at++;
    }
    return at;
  }

  private boolean isDigit(int at) {
    return at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9';
  }
}
