package dev.sojourn.internal.resume;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What the transformer makes of one process type. All names are internal ones.
 *
 * @param checksums of the class files that it was made from
 * @param classes the frame classes and the factories
 * @param forms by entity class
 */
public record ProcessImage(
    Map<String, Integer> checksums, Map<String, byte[]> classes, Map<String, Form> forms) {
  /** Follows the name of the user's class in that of every class made from it. */
  public static final String MARK = "$$Frame";

  /** Where images are kept. It is no package, so that no module hides it. */
  private static final String FOLDER = "META-INF/sojourn";

  public static final String ENDING = ".frames";

  /** The checksum of a class that the model names, and that the compiler did not show. */
  public static final int ABSENT = 0;

  /** Raise it when the format, or anything that frame classes call, changes. */
  private static final int VERSION = 2;

  /**
   * How the entities of one class run.
   *
   * @param method the lifecycle, as its class, a dot and its name
   * @param factory the class that makes their processes; empty if they need threads
   * @param obstacles why they need threads
   * @param locks where they may wait inside {@code synchronized}
   * @param isQuiet whether the user has suppressed the warning about threads
   */
  public record Form(
      String method, String factory, List<String> obstacles, List<String> locks, boolean isQuiet) {
    public static final String THREADED =
        "%s runs on a thread, which gives the same results but makes each wait some hundreds of"
            + " times as slow, because%s";
    public static final String LOCKED =
        "%s may wait inside synchronized (%s), which keeps no other process out during the wait;"
            + " take a Resource for that, or remove synchronized, as only one process runs at a time";

    public static String lines(List<String> reasons) {
      return "\n  " + String.join("\n  ", reasons);
    }

    public Form quiet() {
      return new Form(method, factory, obstacles, locks, true);
    }

    /** Such as "Patient.consult". */
    public String shortName() {
      int dot = method.lastIndexOf('.');
      return method.substring(Math.max(method.lastIndexOf('/'), method.lastIndexOf('$', dot)) + 1);
    }
  }

  public static String resource(String processType) {
    return FOLDER + "/" + processType.replace('/', '.') + ENDING;
  }

  public static int checksum(byte[] classFile) {
    CRC32 sum = new CRC32();
    sum.update(classFile);
    return (int) sum.getValue();
  }

  /** Whether every class that it was made from is still the same. */
  public boolean isFresh(ClassFiles files) {
    for (Map.Entry<String, Integer> source : checksums.entrySet()) {
      byte[] bytes = files.read(source.getKey());
      if ((bytes == null ? ABSENT : checksum(bytes)) != source.getValue()) {
        return false;
      }
    }
    return true;
  }

  public byte[] toBytes() {
    try {
      return write(new ByteArrayOutputStream());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private byte[] write(ByteArrayOutputStream bytes) throws IOException {
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(VERSION);
    out.writeInt(checksums.size());
    for (Map.Entry<String, Integer> source : checksums.entrySet()) {
      out.writeUTF(source.getKey());
      out.writeInt(source.getValue());
    }
    out.writeInt(classes.size());
    for (Map.Entry<String, byte[]> made : classes.entrySet()) {
      out.writeUTF(made.getKey());
      out.writeInt(made.getValue().length);
      out.write(made.getValue());
    }
    out.writeInt(forms.size());
    for (Map.Entry<String, Form> entry : forms.entrySet()) {
      Form form = entry.getValue();
      out.writeUTF(entry.getKey());
      out.writeUTF(form.method());
      out.writeUTF(form.factory());
      writeTexts(out, form.obstacles());
      writeTexts(out, form.locks());
      out.writeBoolean(form.isQuiet());
    }
    out.writeInt(checksum(bytes.toByteArray()));
    return bytes.toByteArray();
  }

  /** Null if it is damaged or of another version, in which case it can be made again. */
  public static @Nullable ProcessImage read(InputStream stream) throws IOException {
    byte[] bytes = stream.readAllBytes();
    int end = bytes.length - Integer.BYTES;
    if (end < Integer.BYTES
        || ByteBuffer.wrap(bytes).getInt(end) != checksum(Arrays.copyOf(bytes, end))) {
      return null;
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readInt() != VERSION) {
      return null;
    }
    ProcessImage image =
        new ProcessImage(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (int n = in.readInt(); n > 0; n--) {
      image.checksums.put(in.readUTF(), in.readInt());
    }
    for (int n = in.readInt(); n > 0; n--) {
      image.classes.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    for (int n = in.readInt(); n > 0; n--) {
      image.forms.put(
          in.readUTF(),
          new Form(in.readUTF(), in.readUTF(), readTexts(in), readTexts(in), in.readBoolean()));
    }
    return image;
  }

  private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int n = in.readInt(); n > 0; n--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
