package dev.sojourn.internal.experiment.store;

import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The finished points of an experiment, on disk. After a line with the version and one with the
 * experiment's identity, each point is a line with its own checksum, so a kill can spoil only the
 * last. A file that the model turns out to read gets a line too, with the checksum of its content.
 * An optimization adds lines of runs, which begin with a word of their own.
 */
public final class Journal implements AutoCloseable {
  private static final String MAGIC = "sojourn-journal ";
  private static final int VERSION = 2;
  private static final Pattern RELEASE = Pattern.compile("[\t\n]version=([^\t\n]*)[\t\n]");
  private static final Pattern OF_RELEASE = Pattern.compile("(?<=[\t\n])(code|version)=[^\t\n]*");
  private static final Pattern FILE = Pattern.compile("file (\\p{XDigit}+) (.+)\n");
  private static final String RUNS = "runs ";
  private static final long SYNC_NANOS = 1_000_000_000;

  private final Path path;
  // Unlike a channel, it is not closed when the thread is interrupted.
  private final RandomAccessFile file;
  private final List<PointResult> points = new ArrayList<>();
  private final List<byte[]> runs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> files = new HashSet<>();
  private long synced = System.nanoTime();

  private Journal(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens a journal, or starts one. One of another experiment is refused, and left as it is. */
  public static Journal open(Path path, List<String> identity) {
    return open(path, identity, new Disk());
  }

  static Journal open(Path path, List<String> identity, Disk disk) {
    new OutputFile("the journal", path).checked();
    try {
      Journal journal = new Journal(path, new RandomAccessFile(path.toFile(), "rw"));
      try {
        journal.lock(disk);
        journal.load(identity.stream().map(item -> item.replaceAll("[\t\r\n]", " ")).toList());
        return journal;
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  /** The points that were finished before. */
  public List<PointResult> points() {
    return points;
  }

  /** What {@link #addRuns} was given before. */
  public List<byte[]> runs() {
    return runs;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** This machine's files, each noted when it is first opened. */
  public Storage storage() {
    return new Storage() {
      @Override
      public boolean exists(String name) {
        return LOCAL.exists(name);
      }

      @Override
      public Path path(String name) {
        note(name);
        return LOCAL.path(name);
      }
    };
  }

  /** Keeps the checksum of a file that the model reads, unless it is kept already. */
  public synchronized void note(String name) {
    try {
      String checksum = files.add(name) ? Identity.checksum(name) : "";
      if (!checksum.isEmpty()) {
        write("file " + checksum + " " + name + "\n");
      }
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  public void add(PointResult point) {
    try {
      add("", PointWriter.bytes(point));
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  public void addRuns(byte[] bytes) {
    add(RUNS, bytes);
  }

  private synchronized void add(String kind, byte[] bytes) {
    try {
      write(kind + checksum(bytes) + " " + Base64.getEncoder().encodeToString(bytes) + "\n");
      if (System.nanoTime() - synced > SYNC_NANOS) {
        file.getFD().sync();
        synced = System.nanoTime();
      }
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  @Override
  public void close() {
    try (file) {
      file.getFD().sync();
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  private void lock(Disk disk) {
    try {
      if (!disk.lock(file.getChannel())) {
        throw refused("is in use by another run; wait for that to end, or name another file");
      }
    } catch (IOException noLocks) {
      warnings.add(
          "the journal "
              + path
              + " cannot be locked ("
              + Disk.reason(noLocks)
              + "), so nothing keeps a second run from writing to it; start only one at a time");
    }
  }

  private void load(List<String> identity) throws IOException {
    // Closing another stream on the file would give up the lock, so this one shares the descriptor.
    InputStream in = new BufferedInputStream(new FileInputStream(file.getFD()));
    String head = MAGIC + VERSION + "\n" + String.join("\t", identity) + "\n";
    String first = line(in);
    // Version 2 only adds kinds of line, and a part at the end of a point.
    boolean isOld = first.equals(MAGIC + "1\n");
    String found = (isOld ? MAGIC + VERSION + "\n" : first) + line(in);
    if (!found.equals(head) && !isOfAnotherRelease(found, head)) {
      if (!head.startsWith(found)) {
        throw refused(mismatch(found, identity));
      }
      file.setLength(0);
      write(head);
      return;
    }
    long sound = found.getBytes(StandardCharsets.UTF_8).length;
    for (String line = line(in); line.endsWith("\n"); line = line(in)) {
      boolean ofRuns = line.startsWith(RUNS);
      byte[] bytes = payload(line.substring(ofRuns ? RUNS.length() : 0).strip());
      // A damaged point is run again.
      Matcher noted = FILE.matcher(line);
      if (bytes != null && ofRuns) {
        runs.add(bytes);
      } else if (bytes != null) {
        points.add(PointReader.read(bytes));
      } else if (noted.matches()) {
        requireUnchanged(noted.group(2), noted.group(1));
      }
      sound += line.getBytes(StandardCharsets.UTF_8).length;
    }
    if (isOld) {
      file.seek(0);
      write(MAGIC + VERSION);
    }
    file.setLength(Math.min(sound, file.length()));
    file.seek(file.length());
  }

  private void requireUnchanged(String name, String checksum) throws IOException {
    files.add(name);
    if (!checksum.equals(Identity.checksum(name))) {
      throw refused(
          "belongs to another experiment, since the file "
              + name
              + " has changed; restore it, or name another journal");
    }
  }

  /** Another release generates another simulator, so the checksums of the code cannot agree. */
  private boolean isOfAnotherRelease(String found, String head) {
    Matcher release = RELEASE.matcher(found);
    if (!release.find()
        || head.contains(release.group())
        || !OF_RELEASE
            .matcher(found)
            .replaceAll("")
            .equals(OF_RELEASE.matcher(head).replaceAll(""))) {
      return false;
    }
    warnings.add(
        "the journal "
            + path
            + " was begun by Sojourn "
            + release.group(1)
            + "; its points are kept, but a change to the model's code since then cannot be seen");
    return true;
  }

  private static String mismatch(String found, List<String> identity) {
    String[] lines = found.split("\n", -1);
    if (!found.startsWith(MAGIC) || lines.length < 2) {
      return "holds something else, which would be lost; name another file";
    } else if (!lines[0].equals(MAGIC + VERSION)) {
      return "has version "
          + lines[0].substring(MAGIC.length())
          + ", but this Sojourn reads up to version "
          + VERSION
          + "; resume with the Sojourn that wrote it";
    }
    List<String> had = new ArrayList<>(List.of(lines[1].split("\t", -1)));
    List<String> has = new ArrayList<>(identity);
    has.removeAll(had);
    had.removeAll(identity);
    return "belongs to another experiment, which had "
        + listed(had)
        + " where this one has "
        + listed(has)
        + "; repeat that experiment, or name another file";
  }

  private static String listed(List<String> items) {
    return items.isEmpty() ? "nothing" : Words.list(items);
  }

  private static byte @Nullable [] payload(String line) {
    int space = line.indexOf(' ');
    try {
      byte[] bytes = Base64.getDecoder().decode(line.substring(space + 1));
      return line.startsWith(checksum(bytes) + " ") ? bytes : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  /** The next line with its end; a torn last line has none. */
  private static String line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
      line.write(next);
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  private void write(String text) throws IOException {
    file.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private BadInput refused(String why) {
    return new BadInput("the journal " + path + " " + why);
  }

  private static BadInput failed(Path path, IOException e) {
    return new BadInput("the journal " + path + " could not be read or written: " + Disk.reason(e));
  }
}
