package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import dev.sojourn.internal.param.Settings;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import java.util.List;

/** A source that fires at the instants of a file's rows. */
public abstract class TraceClock extends SourceClock {
  private final String file;
  private final OpenTrace rows;

  protected TraceClock(
      ComponentPath path, SourceRow declared, List<String> fields, List<String> sealedFields) {
    super(path, declared);
    SourceLaw.TraceFile trace = (SourceLaw.TraceFile) declared.law();
    Settings settings = path.settings();
    file = settings.text("trace", trace.file());
    String declaredTime = trace.time();
    String declaredGap = trace.gap();
    String wantedTime = settings.text("time", declaredTime);
    String wantedGap = settings.text("gap", declaredGap);
    // Setting one of the two replaces the other, as declared.
    String time =
        !wantedGap.equals(declaredGap) && wantedTime.equals(declaredTime) ? "" : wantedTime;
    String gap = !wantedTime.equals(declaredTime) && wantedGap.equals(declaredGap) ? "" : wantedGap;
    if (time.isEmpty() == gap.isEmpty()) {
      throw new BadInput(
          "exactly one of "
              + path.nameOf("time")
              + " (\""
              + time
              + "\") and "
              + path.nameOf("gap")
              + " (\""
              + gap
              + "\") must name a column");
    }
    rows = new OpenTrace(kernel, new TraceColumns(file, time, gap, fields, sealedFields));
  }

  /** The file, for those who must ship it or check that it is unchanged. */
  public final String file() {
    return file;
  }

  @Override
  protected final void begin() {
    kernel.onClose(rows::close);
    rows.row();
    nextRow();
  }

  /** Stands at the row of the next firing. */
  protected final TraceRows row() {
    return rows.row();
  }

  /** Takes the instant as the file has it, since a sum of gaps would drift. */
  protected final void nextRow() {
    if (firings() < limit() && rows.next()) {
      activateAt(row().instant() + 0.0);
    } else {
      deactivate();
    }
  }

  @Override
  protected final double draw() {
    return row().gap();
  }

  @Override
  public final boolean isEndless() {
    return false;
  }
}
