package dev.sojourn.internal.random.syntax;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.List;

/** A text that is parsed, and that faults point into. */
public final class TermParser {
  private static final int DEEPEST = 32;
  private static final int LONGEST = 1 << 20;
  private static final int QUOTED = 100;

  private final String text;
  private int at;

  /** Starts at the beginning of the text. */
  public TermParser(String text) {
    this.text = text;
  }

  /** A value in quotes, cut short if it is long. */
  public static String quote(String value) {
    return '"' + (value.length() > QUOTED ? value.substring(0, QUOTED) + "..." : value) + '"';
  }

  /** A fault at a column, counting from 1. */
  public BadInput fault(int column, String message) {
    return new BadInput(quote(text) + ", column " + column + ": " + message);
  }

  /** The one term that the whole text must be. */
  public Term parse() {
    if (text.length() > LONGEST) {
      throw fault(LONGEST + 1, "the text is over 1 MB long; read long lists from a file");
    }
    skipBlanks();
    Term term = term("", at + 1, 1);
    if (at < text.length()) {
      throw unexpected("the end of the text");
    }
    return term;
  }

  private Term term(String label, int column, int depth) {
    if (sees('\'') || sees('"')) {
      return new Term(Term.Kind.STRING, label, string(), List.of(), column);
    }
    if (sees('[')) {
      return new Term(Term.Kind.LIST, label, "", parts(']', depth), column);
    }
    String word = word();
    if (word.isEmpty()) {
      throw unexpected("a name or a number");
    }
    return sees('(')
        ? new Term(Term.Kind.CALL, label, word, parts(')', depth), column)
        : new Term(Term.Kind.WORD, label, word, List.of(), column);
  }

  private List<Term> parts(char close, int depth) {
    // A list inside the deepest call adds no level of its own.
    if (depth > (close == ']' ? DEEPEST + 1 : DEEPEST)) {
      throw fault(at + 1, "this is nested over " + DEEPEST + " deep; write it with fewer levels");
    }
    advance();
    List<Term> parts = new ArrayList<>();
    while (!sees(close)) {
      if (!parts.isEmpty()) {
        if (!sees(',')) {
          throw unexpected("\",\" or \"" + close + "\"");
        }
        advance();
      }
      int start = at;
      String label = word();
      if (close == ')' && !label.isEmpty() && sees('=')) {
        advance();
      } else {
        label = "";
        at = start;
      }
      parts.add(term(label, start + 1, depth + 1));
    }
    advance();
    return parts;
  }

  private String word() {
    int start = at;
    while (at < text.length() && !isBlank() && "()[],='\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String word = text.substring(start, at);
    skipBlanks();
    return word;
  }

  private String string() {
    char quote = text.charAt(at);
    int end = text.indexOf(quote, at + 1);
    if (end < 0) {
      throw fault(at + 1, "this quote is never closed; add " + quote + " after the text");
    }
    String string = text.substring(at + 1, end);
    at = end;
    advance();
    return string;
  }

  private BadInput unexpected(String wanted) {
    String found = at < text.length() ? "found " + quote(text.substring(at)) : "the text ends";
    return fault(at + 1, "expected " + wanted + ", but " + found);
  }

  private boolean sees(char c) {
    return at < text.length() && text.charAt(at) == c;
  }

  private void advance() {
    at++;
    skipBlanks();
  }

  private void skipBlanks() {
    while (at < text.length() && isBlank()) {
      at++;
    }
  }

  /** Text pasted from a document often holds no-break spaces. */
  private boolean isBlank() {
    return Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at));
  }
}
