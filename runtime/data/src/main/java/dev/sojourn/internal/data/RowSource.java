package dev.sojourn.internal.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table as cells of text, one at a time. */
interface RowSource {
  /** The cells of the next row, which may stop short of the last column; null at the end. */
  @Nullable List<String> next();

  /** The line on which the row last returned starts. */
  long line();
}
