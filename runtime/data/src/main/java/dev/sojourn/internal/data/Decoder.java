package dev.sojourn.internal.data;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file into lines. Unless the encoding is known it is UTF-8, and a byte that is not UTF-8
 * is Windows-1252, which also reads files that were edited under both.
 */
final class Decoder implements LineSource {
  /** The most characters in a line or a row. */
  static final int LIMIT = 1 << 20;

  private final DataFile file;
  private final ByteBuffer bytes = ByteBuffer.allocate(Bytes.BLOCK).limit(0);
  private final char[] chars = new char[Bytes.BLOCK];
  private InputStream in = InputStream.nullInputStream();
  private CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private boolean known;
  private boolean guessed;
  private boolean drained;
  private boolean afterReturn;
  private int position;
  private int end;
  private long lines;

  Decoder(DataFile file) {
    this.file = file;
    try {
      in = Bytes.open(file);
      Charset charset = Bytes.encoding(file, in);
      if (charset != null) {
        known = true;
        decoder = charset.newDecoder();
      }
    } catch (IOException e) {
      close();
      throw file.error(describe(e));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public boolean guessed() {
    return guessed;
  }

  /** The next line, ended by LF, CRLF or CR; null at the end of the file. */
  @Override
  public @Nullable String line() {
    String line = "";
    while (position < end || fill()) {
      if (afterReturn && chars[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int stop = position;
      while (stop < end && chars[stop] != '\n' && chars[stop] != '\r') {
        stop++;
      }
      String piece = new String(chars, position, stop - position);
      line = line.isEmpty() ? piece : line + piece;
      if (line.length() > LIMIT) {
        throw file.error(
            lines + 1, "the line is longer than 1 MB; a data file is text with one row a line");
      }
      position = stop;
      if (stop < end) {
        afterReturn = chars[position++] == '\r';
        return count(line);
      }
    }
    return line.isEmpty() ? null : count(line);
  }

  /** Drops a terminal's colour codes, and the byte-order mark that joined files have mid-way. */
  private String count(String line) {
    lines++;
    String text = line.indexOf('\033') < 0 ? line : line.replaceAll("\033\\[[0-9;]*m", "");
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Decodes up to the next bad byte, so that an error about it has the right line. */
  private boolean fill() {
    CharBuffer out = CharBuffer.wrap(chars);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, drained);
      while (result.isError() && !known && out.hasRemaining()) {
        guessed = true;
        out.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
        result = decoder.decode(bytes, out, drained);
      }
      if (out.position() > 0 || (drained && !result.isError())) {
        position = 0;
        end = out.position();
        return end > 0;
      }
      if (result.isError()) {
        throw file.error(
            lines + 1,
            "the text is not valid "
                + decoder.charset()
                + "; save it as UTF-8, or name its encoding as in "
                + file.with("encoding", "windows-1252"));
      }
      read();
    }
  }

  private void read() {
    try {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      drained = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw file.error(lines + 1, describe(e));
    }
  }

  private static String describe(IOException e) {
    return e instanceof EOFException || e instanceof ZipException
        ? "the gzip data are damaged or cut short; copy the file again"
        : "the file cannot be read: " + e.getMessage();
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
