package dev.sojourn.internal.data;

import java.util.List;

/** Finds a file's layout by trying each separator on its first lines. */
final class Survey {
  private Survey() {}

  /** {@code column} is a name or number that the caller will ask for, or is empty. */
  static TableShape layout(DataFile file, Lines lines, String column) {
    boolean byNumber = Header.isNumber(column);
    String wanted = byNumber ? "" : CellText.key(column);
    String said = file.option("separator");
    SeparatorTrial best = null;
    for (Separator separator : Separator.values()) {
      if (said.isEmpty() ? mayBe(separator, lines) : said.equals(separator.option)) {
        SeparatorTrial reading = new SeparatorTrial(file, lines.sample(), separator, wanted);
        boolean usable = reading.cuts() || separator == Separator.NONE || !said.isEmpty();
        if (usable
            && !(said.isEmpty() && splitsDecimals(file, reading))
            && (best == null || isBetter(reading, best, wanted))) {
          best = reading;
        }
      }
    }
    if (best == null) {
      throw new AssertionError("one column is always a possible reading");
    }
    TableShape layout = best.layout();
    if (byNumber && said.isEmpty() && file.option("decimal").isEmpty() && isTwofold(layout)) {
      throw file.error(
          layout.firstLine(),
          0,
          CellText.quote(String.join(",", layout.sample().get(0)))
              + " is ambiguous, since it may be one number or two; give the file as "
              + file.with("decimal", "comma")
              + " or "
              + file.with("separator", "comma"));
    }
    if (said.isEmpty() && mayBeMilliseconds(layout)) {
      throw file.error(
          layout.firstLine(),
          0,
          CellText.quote(String.join(",", layout.sample().get(0)))
              + " is ambiguous, since it may end in a part of a second or in another column; give the file as "
              + file.with("separator", "none")
              + " or "
              + file.with("separator", "comma"));
    }
    return layout;
  }

  /** With no header to count the columns, every row is like 09:00:00,512. */
  private static boolean mayBeMilliseconds(TableShape layout) {
    return layout.separator() == Separator.COMMA
        && layout.headerLine() == 0
        && !layout.sample().isEmpty()
        && layout.sample().stream()
            .allMatch(row -> String.join(",", row).matches("[^,]*:\\d\\d:\\d\\d,(\\d{3})+"));
  }

  private static boolean mayBe(Separator separator, Lines lines) {
    return switch (separator) {
      case NONE -> true;
      case SPACE_AROUND_DATES -> lines.has(' ') && lines.has(':');
      default -> lines.has(separator.symbol);
    };
  }

  private static boolean splitsDecimals(DataFile file, SeparatorTrial reading) {
    return file.option("decimal").equals("comma") && reading.layout().mayBeDecimals();
  }

  private static boolean isBetter(SeparatorTrial reading, SeparatorTrial best, String wanted) {
    // A whole line may pass for one value, as 2024-03-15,14:30 does.
    if (reading.separator() == Separator.NONE && best.offers(wanted) && !reading.offers(wanted)) {
      return false;
    }
    // Blanks occur in text, so they do not displace a separator that works.
    if (reading.separator().isBlank()
        && !best.separator().isBlank()
        && best.agrees()
        && best.explained() > 0) {
      return false;
    }
    return reading.agrees() == best.agrees()
        ? reading.explained() > best.explained()
        : reading.agrees();
  }

  /**
   * Rows such as 1,5 are two columns when nothing says otherwise. A single name above them, or a
   * zero after the comma as in 1,05, leaves it open.
   */
  private static boolean isTwofold(TableShape layout) {
    boolean named = layout.separator() == Separator.NONE && !layout.sample().isEmpty();
    boolean zero = false;
    for (List<String> row : layout.sample()) {
      named &= row.get(0).matches("-?\\d+,\\d+");
      zero |= row.size() == 2 && row.get(1).matches("0\\d+");
    }
    return named || (zero && layout.mayBeDecimals());
  }
}
