package dev.sojourn.internal.experiment.export;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Bytes that are kept in memory while they are few, and else in a temporary file. */
final class Spool extends OutputStream implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int BLOCK = 1 << 16;

  private transient ByteArrayOutputStream buffer = new ByteArrayOutputStream();

  // Unlike a channel, it is not closed when the thread is interrupted.
  private transient @Nullable RandomAccessFile file;

  @Override
  public void write(int b) {
    buffer.write(b);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    buffer.write(bytes, from, length);
    if (buffer.size() >= BLOCK) {
      if (file == null) {
        File name = Files.createTempFile("sojourn-", ".rows").toFile();
        file = new RandomAccessFile(name, "rw");
        // Where an open file can be deleted, not even a kill leaves it behind.
        if (!name.delete()) {
          name.deleteOnExit();
        }
      }
      file.write(buffer.toByteArray());
      buffer.reset();
    }
  }

  void copyTo(OutputStream out) throws IOException {
    if (file != null) {
      byte[] block = new byte[BLOCK];
      file.seek(0);
      for (int read = file.read(block); read > 0; read = file.read(block)) {
        out.write(block, 0, read);
      }
    }
    buffer.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  /** It travels between machines deflated. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      DeflaterOutputStream deflated = new DeflaterOutputStream(out, deflater, BLOCK);
      copyTo(deflated);
      deflated.finish();
    } finally {
      deflater.end();
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    buffer = new ByteArrayOutputStream();
    Inflater inflater = new Inflater();
    try {
      InflaterOutputStream inflated = new InflaterOutputStream(this, inflater, BLOCK);
      in.transferTo(inflated);
      inflated.finish();
    } finally {
      inflater.end();
    }
  }
}
