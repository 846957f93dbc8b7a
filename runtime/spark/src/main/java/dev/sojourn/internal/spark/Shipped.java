package dev.sojourn.internal.spark;

import dev.sojourn.internal.data.Storage;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * The driver's files, as an executor sees them. It abandons a task that needs one it lacks, and
 * remembers why, since the model may catch what is thrown.
 */
final class Shipped implements Storage {
  private final Map<String, Shipper.Entry> manifest;
  private volatile @Nullable String wanted;
  private volatile boolean homebound;

  Shipped(Map<String, Shipper.Entry> manifest) {
    this.manifest = manifest;
  }

  @Override
  public boolean exists(String name) {
    return entry(name).exists();
  }

  @Override
  public Path path(String name) {
    String copy = entry(name).copy();
    if (copy == null) {
      // On the driver, the task can read the pipe, or fail in the words it would use anywhere.
      homebound = true;
      throw new CancellationException();
    }
    return Path.of(SparkFiles.get(copy));
  }

  private Shipper.Entry entry(String name) {
    Shipper.Entry entry = manifest.get(name);
    if (entry == null) {
      wanted = name;
      throw new CancellationException();
    }
    return entry;
  }

  boolean fellShort() {
    return wanted != null || homebound;
  }

  @Nullable String wanted() {
    return wanted;
  }

  boolean isHomebound() {
    return homebound;
  }
}
