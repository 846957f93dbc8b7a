package dev.sojourn.internal.experiment.export;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.BadInput;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The raw results of an experiment, in a file for each point, since points finish in any order.
 * With a journal those files lie beside it, so that a study that is resumed loses no row.
 */
public final class RawResults implements AutoCloseable {
  /** Part of each file's name, so that a file in another layout is never read. */
  private static final int VERSION = 1;

  private final Plan plan;
  private final Path folder;
  private final String stem;
  private final BitSet begun = new BitSet();

  /** Refuses files that cannot be written, before the work. {@code identity} is the journal's. */
  public RawResults(Plan plan, List<String> identity) {
    this.plan = plan;
    CRC32 checksum = new CRC32();
    checksum.update(
        (identity + " " + plan.exports(0) + plan.sweep.scenarioNames())
            .getBytes(StandardCharsets.UTF_8));
    stem = "v" + VERSION + "-" + Long.toHexString(checksum.getValue()) + "-";
    new RawTables(plan, List.of()).check();
    try {
      folder =
          plan.journal == null
              ? Files.createTempDirectory("sojourn-")
              : Files.createDirectories(Path.of(plan.journal + ".rows"));
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  /** Whether those of a point were kept when it was finished. */
  public boolean holds(int point) {
    return Files.exists(whole(point));
  }

  public void add(int point, Exporter.Parcel parcel) {
    try (Spool spool = parcel.spool;
        OutputStream out = new FileOutputStream(part(point).toFile(), begun.get(point))) {
      begun.set(point);
      spool.copyTo(out);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  /** Drops what has been added of a point. */
  public void forget(int point) {
    begun.clear(point);
  }

  /** Marks a point as finished, before the journal does. */
  public void finish(int point) {
    try {
      try (FileOutputStream out = new FileOutputStream(part(point).toFile(), begun.get(point))) {
        if (plan.journal != null) {
          out.getFD().sync();
        }
      }
      Files.move(part(point), whole(point), StandardCopyOption.REPLACE_EXISTING);
      begun.clear(point);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  /**
   * Writes the user's files, and returns what went wrong: that must not cost them the estimates.
   */
  public List<String> publish(List<PointResult> points) {
    List<Path> files = new ArrayList<>();
    for (PointResult point : points) {
      files.add(point.partial ? part(point.index) : whole(point.index));
    }
    return new RawTables(plan, files).write();
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (plan.journal == null || file.toString().endsWith(".part")) {
          Files.delete(file);
        }
      }
      if (plan.journal == null) {
        Files.delete(folder);
      }
    } catch (IOException e) {
      // Only temporary files are left behind.
    }
  }

  static BadInput noRoom(IOException e) {
    return new BadInput(
        "the raw results could not be kept until the end of the run: "
            + e
            + "; make room, or name another folder with java -Djava.io.tmpdir=DIR");
  }

  private Path whole(int point) {
    return folder.resolve(stem + point);
  }

  private Path part(int point) {
    return folder.resolve(stem + point + ".part");
  }
}
