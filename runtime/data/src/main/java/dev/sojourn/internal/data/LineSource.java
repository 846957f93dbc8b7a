package dev.sojourn.internal.data;

import org.jspecify.annotations.Nullable;

/** The lines of a file of text, or the rows of a sheet written as such lines. */
interface LineSource extends AutoCloseable {
  static LineSource open(DataFile file) {
    return Bytes.isZip(file) ? SheetLines.open(file) : new Decoder(file);
  }

  /** The next line; null at the end. */
  @Nullable String line();

  /** Whether some byte so far was taken for Windows-1252. */
  default boolean guessed() {
    return false;
  }

  @Override
  void close();
}
