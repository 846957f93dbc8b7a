package dev.sojourn.internal.spark;

import dev.sojourn.internal.data.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Sends the driver's files to the executors. It sends what they ask for, since a model may choose a
 * file as it runs.
 */
final class Shipper {
  /**
   * What the driver has under one name.
   *
   * @param stamp changes with the file; empty if there is none
   * @param copy its name among Spark's files; null for a folder, a pipe or an unreadable file
   */
  record Entry(String stamp, @Nullable String copy) implements Serializable {
    boolean exists() {
      return !stamp.isEmpty();
    }
  }

  private final Map<String, Entry> entries = new HashMap<>();

  Map<String, Entry> manifest() {
    return Collections.unmodifiableMap(entries);
  }

  /** An experiment that is run again must see its files as they are now. */
  void forgetChanged() {
    entries.entrySet().removeIf(entry -> !entry.getValue().stamp.equals(stamp(entry.getKey())));
  }

  void ship(String name, JavaSparkContext context) {
    if (!entries.containsKey(name)) {
      String stamp = stamp(name);
      Path path = stamp.isEmpty() ? null : Storage.LOCAL.path(name);
      boolean plain = path != null && Files.isRegularFile(path) && Files.isReadable(path);
      entries.put(name, new Entry(stamp, path != null && plain ? add(path, context) : null));
    }
  }

  private static String stamp(String name) {
    try {
      if (!Storage.LOCAL.exists(name)) {
        return "";
      }
      BasicFileAttributes file =
          Files.readAttributes(Storage.LOCAL.path(name), BasicFileAttributes.class);
      return file.fileKey() + " " + file.size() + " " + file.lastModifiedTime();
    } catch (IOException e) {
      return "unreadable";
    }
  }

  /**
   * Spark knows a file by its last name alone, and serves it to each new executor until the context
   * stops. So it gets a copy in a folder that lasts as long, named after the content.
   */
  private static String add(Path file, JavaSparkContext context) {
    try {
      Path folder = Path.of(SparkFiles.getRootDirectory());
      Path draft = Files.createTempFile(folder, "sojourn", null);
      Files.copy(file, draft, StandardCopyOption.REPLACE_EXISTING);
      String name;
      try (InputStream content = Files.newInputStream(draft)) {
        name = "sojourn-" + DigestUtils.sha256Hex(content);
      }
      if (CollectionConverters.asJava(context.sc().listFiles()).stream()
          .anyMatch(added -> added.endsWith(name))) {
        Files.delete(draft);
      } else {
        Path copy = Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        context.addFile(copy.toUri().toString());
      }
      return name;
    } catch (IOException e) {
      throw new UncheckedIOException(file + " could not be copied for the executors: " + e, e);
    }
  }
}
