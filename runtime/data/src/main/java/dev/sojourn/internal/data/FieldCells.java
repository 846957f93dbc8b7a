package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.Words;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a table's current row, as the fields of an entity or of a record take them. */
class FieldCells {
  private final Table table;
  private final int[] columns;
  private final Numbers[] numbers;
  private final @Nullable TimeColumn[] dates;
  private boolean warnedOfEncoding;

  /** Takes the column of each field, or -1. */
  FieldCells(Table table, int[] columns) {
    this.table = table;
    this.columns = columns;
    dates = new TimeColumn[columns.length];
    numbers = new Numbers[columns.length];
    for (int field = 0; field < columns.length; field++) {
      int column = columns[field];
      numbers[field] = new Numbers(table, column);
      if (column >= 0 && table.file().scale().hasStart() && table.layout().holdsDays(column)) {
        dates[field] = new TimeColumn(table, ColumnRef.of(column));
      }
    }
  }

  int column(int field) {
    return columns[field];
  }

  public boolean has(int field) {
    return columns[field] >= 0;
  }

  public double number(int field) {
    TimeColumn date = dates[field];
    return date != null && date.isDated()
        ? table.file().scale().time(date.instant())
        : numbers[field].value();
  }

  /** The cell as text, but a number in Java's spelling whatever the file's marks. */
  String standardText(int field) {
    String text = text(field);
    if (!Numerals.isNumber(text)) {
      return text;
    }
    // A spreadsheet may save a whole number as 12.0 or 1.2E+01.
    String number = numbers[field].standard();
    return number.matches(".*(\\.0+|[eE]\\+?\\d\\d?)")
        ? new BigDecimal(number).stripTrailingZeros().toPlainString()
        : number;
  }

  public long integer(int field, long min, long max) {
    return numbers[field].integer(min, max);
  }

  public boolean flag(int field) {
    return switch (CellText.key(table.filled(columns[field]))) {
      case "true", "t", "yes", "y", "on", "1", "1.0" -> true;
      case "false", "f", "no", "n", "off", "0", "0.0" -> false;
      default -> throw table.unreadable(columns[field], "true or false", "true, no or 1");
    };
  }

  public String text(int field) {
    String text = table.cell(columns[field]);
    if (CellText.isAscii(text)) {
      return text;
    }
    if (table.guessedEncoding() && !warnedOfEncoding) {
      warnedOfEncoding = true;
      table
          .file()
          .warn(
              table.place(columns[field])
                  + ": the cell reads "
                  + CellText.quote(text)
                  + ". "
                  + table.header().encodingAdvice());
    }
    // Text that looks the same should be equal, however it was typed or pasted.
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ');
  }

  public <E extends Enum<E>> E choice(int field, E[] values) {
    return constant(field, values);
  }

  <E extends Enum<?>> E constant(int field, E[] values) {
    String cell = table.filled(columns[field]);
    for (E value : values) {
      if (value.name().equals(cell)) {
        return value;
      }
    }
    String key = CellText.key(cell).replace("-", "");
    List<String> names = new ArrayList<>();
    List<E> matches = new ArrayList<>();
    for (E value : values) {
      names.add(value.name());
      if (CellText.key(value.name()).equals(key)) {
        matches.add(value);
      }
    }
    if (matches.size() != 1) {
      throw table.refuse(
          columns[field], "does not name one of the field's values; " + Words.suggest(cell, names));
    }
    return matches.get(0);
  }
}
