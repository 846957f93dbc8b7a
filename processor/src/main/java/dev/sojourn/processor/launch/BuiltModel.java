package dev.sojourn.processor.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What a compilation gave.
 *
 * @param messages what the compiler printed
 * @param refusal why nothing can be run; empty if the simulator can
 * @param outputs classes and resources, by file name
 * @param inputs a {@link #snapshot} of each file and folder that the compiler read, by path
 */
record BuiltModel(
    String messages,
    String refusal,
    String simulator,
    Map<String, byte[]> outputs,
    Map<String, byte[]> inputs) {
  private static final int VERSION = 1;

  /**
   * The content of a file, or the names of the sources in a folder, as a new one may hide a class.
   */
  static byte[] snapshot(File input) throws IOException {
    if (input.isFile()) {
      return Files.readAllBytes(input.toPath());
    }
    String[] names = input.list();
    TreeSet<String> sources = new TreeSet<>();
    for (String name : names == null ? new String[0] : names) {
      if (name.endsWith(".java")) {
        sources.add(name);
      }
    }
    return String.join("/", sources).getBytes(UTF_8);
  }

  boolean isFresh() throws IOException {
    for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
      if (!Arrays.equals(snapshot(new File(input.getKey())), input.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Loads the classes, and serves them as resources as a folder on the class path would. */
  ClassLoader loader() {
    return new ClassLoader(BuiltModel.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = outputs.get(name.replace('.', '/') + ".class");
        if (bytes == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }

      @Override
      public @Nullable InputStream getResourceAsStream(String name) {
        byte[] bytes = outputs.get(name);
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
      }
    };
  }

  /** Only the same key reads it again. */
  byte[] toBytes(String key) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(VERSION);
    for (String text : new String[] {key, messages, refusal, simulator}) {
      write(out, text.getBytes(UTF_8));
    }
    write(out, outputs);
    write(out, inputs);
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  /** Null if it is damaged, or was written by another version or for another key. */
  static @Nullable BuiltModel read(byte[] bytes, String key) throws IOException {
    int end = bytes.length - Integer.BYTES;
    if (end < Integer.BYTES || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      return null;
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return in.readInt() == VERSION && text(in).equals(key)
        ? new BuiltModel(text(in), text(in), text(in), files(in), files(in))
        : null;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static void write(DataOutputStream out, Map<String, byte[]> files) throws IOException {
    out.writeInt(files.size());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(out, file.getKey().getBytes(UTF_8));
      write(out, file.getValue());
    }
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  private static Map<String, byte[]> files(DataInputStream in) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (int n = in.readInt(); n > 0; n--) {
      files.put(text(in), in.readNBytes(in.readInt()));
    }
    return files;
  }
}
