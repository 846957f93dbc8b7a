package dev.sojourn.internal.data;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook's cells as text. A date or a time is a number there, told only by its format.
 */
final class SheetCells {
  private static final long DAY = 86_400_000;
  private static final double LAST_DAY = 2_958_465;
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|;.*");

  private enum Meaning {
    NUMBER,
    DATE,
    TIME
  }

  private final LocalDateTime dayZero;
  private final boolean decimalComma;
  private final Map<Integer, Meaning> meanings = new HashMap<>();

  SheetCells(boolean from1904, boolean decimalComma) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    this.decimalComma = decimalComma;
  }

  String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      Integer format = cell.getDataFormatId();
      Meaning meaning =
          format == null || number.signum() < 0 || number.doubleValue() > LAST_DAY
              ? Meaning.NUMBER
              : meanings.computeIfAbsent(format, id -> meaning(id, cell.getDataFormatString()));
      return meaning == Meaning.NUMBER ? number(number) : time(number, meaning);
    }
    return cell.getValue() == null ? "" : cell.getValue().toString();
  }

  /** Workbooks store 0.1 with seventeen digits. */
  private String number(BigDecimal stored) {
    double value = stored.doubleValue();
    String text =
        stored.precision() <= 15 || stored.scale() == 0 || !Double.isFinite(value)
            ? stored.toString()
            : Double.toString(value);
    return decimalComma ? text.replace('.', ',') : text;
  }

  private String time(BigDecimal days, Meaning meaning) {
    Duration length = Duration.ofMillis(Math.round(days.doubleValue() * DAY));
    // A column that is formatted as times of day may still hold whole dates.
    if (meaning == Meaning.DATE || length.toDays() > 20_000) {
      return dayZero.plus(length).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
    String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(dayZero.plus(length));
    return length.toHours() + clock.substring(2);
  }

  private static Meaning meaning(int id, @Nullable String code) {
    if (code == null) {
      // These built-in formats are the dates and times of East Asian locales.
      return id >= 32 && id <= 35
          ? Meaning.TIME
          : (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Meaning.DATE : Meaning.NUMBER;
    }
    String letters = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (letters.matches(".*[dy].*")) {
      return Meaning.DATE;
    }
    return letters.matches(".*([hs]|\\[m).*") ? Meaning.TIME : Meaning.NUMBER;
  }
}
