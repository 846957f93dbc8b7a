package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;

/** One column less another: two numbers, two lengths of time, two dates or two times of day. */
final class ColumnDifference implements Quantity {
  private final Table table;
  private final ColumnRef columns;
  private final TimeColumn end;
  private final TimeColumn start;
  private boolean begun;

  ColumnDifference(Table table, ColumnRef columns) {
    this.table = table;
    this.columns = columns;
    end = new TimeColumn(table, ColumnRef.of(columns.first()));
    start = new TimeColumn(table, ColumnRef.of(columns.subtracted()));
  }

  @Override
  public double value() {
    double value = exact().doubleValue();
    if (Double.isInfinite(value)) {
      throw refuse("is too far from", "check both cells");
    }
    return value;
  }

  @Override
  public BigDecimal exact() {
    if (!end.isDated() && !start.isDated()) {
      BigDecimal difference = end.numbers.exact().subtract(start.numbers.exact());
      if (!begun && !isTime()) {
        begun = true;
        TimeColumn.warnIfDate(
            table,
            columns.subtracted(),
            start.numbers.value(),
            "differences are bare numbers, the first from",
            "make them durations");
      }
      if (end.numbers.isTime() == start.numbers.isTime() || start.numbers.value() == 0) {
        return difference;
      }
    } else if (end.isDated() && start.isDated()) {
      Instant from = start.instant();
      Duration length = Duration.between(from, end.instant());
      if (end.kind().equals(start.kind())) {
        if (length.isNegative()) {
          throw refuse("is before", "correct the row" + end.whyBack());
        }
        return table.file().inUnits(DurationText.nanos(length));
      }
    }
    throw refuse(
        "is not of the same kind as", "write both alike, with the same date, zone or unit parts");
  }

  @Override
  public boolean isTime() {
    return end.wasTime();
  }

  private BadInput refuse(String relation, String fix) {
    int other = columns.subtracted();
    return table.refuse(
        columns.first(),
        "%s %s in %s; %s"
            .formatted(
                relation, CellText.quote(table.cell(other)), table.header().describe(other), fix));
  }
}
