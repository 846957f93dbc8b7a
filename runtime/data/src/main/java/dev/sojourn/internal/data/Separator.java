package dev.sojourn.internal.data;

/** What stands between cells. When two explain a file equally well, the earlier wins. */
enum Separator {
  TAB('\t', "tab"),
  SEMICOLON(';', "semicolon"),
  BAR('|', "bar"),
  COMMA(',', "comma"),
  /** Runs of blanks. */
  SPACE(' ', "space"),
  /** Runs of blanks, but for the one between a date and its time. */
  SPACE_AROUND_DATES(' ', "space"),
  /** One column. */
  NONE('\n', "none");

  final char symbol;
  final String option;

  Separator(char symbol, String option) {
    this.symbol = symbol;
    this.option = option;
  }

  boolean isBlank() {
    return symbol == ' ';
  }

  /** Where the next separator is, or the length of the line. */
  int find(String line, int from) {
    if (!isBlank()) {
      int at = line.indexOf(symbol, from);
      return at < 0 ? line.length() : at;
    }
    int at = from;
    while (at < line.length() && line.charAt(at) > ' ') {
      at++;
    }
    return at;
  }

  /** Where the padding that starts at {@code from} ends. */
  int skipPadding(String line, int from) {
    int at = from;
    while (at < line.length()
        && line.charAt(at) <= ' '
        && (isBlank() || line.charAt(at) != symbol)) {
      at++;
    }
    return at;
  }
}
