package dev.sojourn.internal.data;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorted runs of rows in a temporary file, which any number of threads may read. It loses its name
 * at once where the system allows, so a kill leaves nothing behind; its space is freed when it is
 * collected.
 */
final class RunFile {
  private static final int HEAD = Double.BYTES + Integer.BYTES + Long.BYTES + Integer.BYTES;
  private static final int BLOCK = 1 << 15;

  // Unlike a channel, it is not closed when one reader's thread is interrupted.
  private final RandomAccessFile file;
  private final List<Long> starts = new ArrayList<>(List.of(0L));

  /** The rows of one run in turn, and then null. */
  interface Cursor {
    @Nullable TimedRow next() throws IOException;
  }

  RunFile() throws IOException {
    File name = Files.createTempFile("sojourn-sort", null).toFile();
    file = new RandomAccessFile(name, "rw");
    if (!name.delete()) {
      name.deleteOnExit();
    }
  }

  void add(List<TimedRow> run) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(run.stream().mapToInt(row -> HEAD + row.packed().length).sum());
    for (TimedRow row : run) {
      bytes.putDouble(row.time()).putInt(row.nano()).putLong(row.line());
      bytes.putInt(row.packed().length).put(row.packed());
    }
    file.write(bytes.array());
    starts.add(file.length());
  }

  List<Cursor> open() {
    return IntStream.range(1, starts.size())
        .<Cursor>mapToObj(i -> new Reader(starts.get(i - 1), starts.get(i)))
        .toList();
  }

  private final class Reader implements Cursor {
    private final long end;
    private long position;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Reader(long start, long end) {
      position = start;
      this.end = end;
    }

    @Override
    public @Nullable TimedRow next() throws IOException {
      if (position == end && !bytes.hasRemaining()) {
        return null;
      }
      fill(HEAD);
      TimedRow row =
          new TimedRow(
              bytes.getDouble(), bytes.getInt(), bytes.getLong(), new byte[bytes.getInt()]);
      fill(row.packed().length);
      bytes.get(row.packed());
      return row;
    }

    private void fill(int needed) throws IOException {
      if (bytes.remaining() < needed) {
        position -= bytes.remaining();
        bytes = ByteBuffer.allocate((int) Math.min(Math.max(BLOCK, needed), end - position));
        synchronized (file) {
          file.seek(position);
          file.readFully(bytes.array());
        }
        position += bytes.capacity();
      }
    }
  }
}
