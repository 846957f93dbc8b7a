package dev.sojourn.internal.experiment.store;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in which no text can become a formula when a spreadsheet opens it. */
public final class Csv implements AutoCloseable {
  private static final Pattern NUMBER =
      Pattern.compile("-Inf|[-+](\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final String FORMULA_STARTS = "=+-@";

  // A spreadsheet in many locales splits at semicolons, or at tabs, whatever the quotes say.
  private static final Pattern INNER_START = Pattern.compile("([;\t\r\n][\\s\"]*)([-=+@])");

  private final CsvWriter writer;

  public Csv(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  public void writeRecord(List<String> cells) {
    String[] safe = new String[cells.size()];
    for (int i = 0; i < safe.length; i++) {
      safe[i] = inert(cells.get(i));
    }
    writer.writeRecord(safe);
  }

  public void flush() throws IOException {
    writer.flush();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  /** A spreadsheet reads what follows an apostrophe as text. */
  private static String inert(String cell) {
    String bare = cell.stripLeading();
    boolean formula =
        !bare.isEmpty()
            && FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0
            && !NUMBER.matcher(cell).matches();
    String whole = formula ? "'" + cell : cell;
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) == ';' || cell.charAt(i) < ' ') {
        return INNER_START.matcher(whole).replaceAll("$1'$2");
      }
    }
    return whole;
  }
}
