package dev.sojourn.internal.data;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** What a file's first bytes say about it. Its extension is never trusted. */
final class Bytes {
  static final int BLOCK = 1 << 16;
  private static final int PEEK = 256;
  private static final String[][] NOT_TEXT = {
    {"PK\3\4", "a workbook or a zip archive in a pipe or in gzip"},
    {"\320\317\21\340", "an old or a password-protected Excel workbook"},
    {"PAR1\25", "a Parquet file"},
    {"SQLite format 3", "an SQLite database"},
    {"%PDF-", "a PDF document"},
    {"BZh91AY", "a bzip2 archive"},
    {"\3757zXZ", "an xz archive"},
    {"(\265/\375", "a Zstandard archive"},
  };

  private Bytes() {}

  /** Whether it is a plain file that starts as a zip archive, which an .xlsx workbook is. */
  static boolean isZip(DataFile file) {
    if (file.isPipe()) {
      return false;
    }
    try (InputStream in = new BufferedInputStream(new FileInputStream(file.path().toFile()))) {
      return peek(in).startsWith(NOT_TEXT[0][0]);
    } catch (IOException e) {
      // It is met again, and put into words, when the file is opened as text.
      return false;
    }
  }

  /** The file's content, unpacked if it is gzip. */
  static InputStream open(DataFile file) throws IOException {
    Path path = file.path();
    if (Files.isDirectory(path)) {
      throw file.error(path + " is a folder; name a file in it");
    }
    if (Files.notExists(path)) {
      throw file.error(
          "there is no file " + path + "; a relative path starts at the working directory");
    }
    InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()));
    try {
      if (peek(in).startsWith("\37\213")) {
        in = new BufferedInputStream(new GZIPInputStream(in, BLOCK));
      }
      String start = peek(in);
      for (String[] format : NOT_TEXT) {
        if (start.startsWith(format[0])) {
          throw file.error("this is " + format[1] + ", not text; save or unpack the table as CSV");
        }
      }
      return in;
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** The encoding that the file marks or its user names; null when there is neither. */
  static @Nullable Charset encoding(DataFile file, InputStream in) throws IOException {
    String start = peek(in);
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    }
    String named = file.option("encoding");
    if (!named.isEmpty()) {
      try {
        return Charset.forName(named);
      } catch (IllegalArgumentException e) {
        throw file.error(
            "no encoding is named \"" + named + "\"; try UTF-8, windows-1251 or Shift_JIS");
      }
    }
    // Without a mark, UTF-16 shows as a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length() / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(PEEK);
    byte[] start = in.readNBytes(PEEK);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }
}
