package dev.sojourn.internal.experiment.store;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.param.Parameter;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * A file that the user asked for.
 *
 * @param what such as "the report", for messages
 */
public record OutputFile(String what, Path path) {
  /** Refuses a file that cannot be written, before the work that would be lost with it. */
  public OutputFile checked() {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw refused("it is a folder; name a file");
    } else if (path.toString().matches("(?s).*\\.(java|class|jar)") && Files.exists(path)) {
      throw refused("that file is a program; choose another name");
    } else if (!Files.isDirectory(folder)) {
      throw refused("there is no folder " + folder + "; make it, or choose another");
    } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refused("writing there is not permitted; choose another file");
    }
    try {
      if (!isStream()) {
        // Permissions do not show a read-only or a virtual file system, nor too long a name.
        Files.delete(
            Files.exists(path)
                ? Files.createTempFile(target().getParent(), ".sojourn-", ".tmp")
                : Files.createFile(path));
      }
    } catch (IOException e) {
      throw refused("no file can be made there (" + Disk.reason(e) + "); choose another");
    }
    return this;
  }

  /** Refuses to overwrite a file that has another use, such as "the data". */
  public OutputFile apartFrom(String other, String use) {
    try {
      // What follows a question mark says how to read a data file.
      Path used = Path.of(other.split("\\?", -1)[0]).toAbsolutePath().normalize();
      if (used.equals(path.toAbsolutePath().normalize()) || Files.isSameFile(used, path)) {
        throw refused("that file is " + use + "; choose another name");
      }
    } catch (IOException | InvalidPathException e) {
      // One of the two does not exist, so they differ.
    }
    return this;
  }

  /** Refuses to overwrite a file that an experiment reads, or its journal. */
  public OutputFile apartFrom(Plan plan) {
    plan.otherFiles.forEach(
        (other, use) -> {
          if (!use.equals(what)) {
            apartFrom(other.toString(), use);
          }
        });
    if (plan.journal != null) {
      apartFrom(plan.journal.toString(), "the journal");
    }
    for (int point : plan.sweep.samples()) {
      for (Parameter parameter : plan.scenario(point).declared()) {
        // Only a text can name a file, by itself or in the quotes of a law.
        for (String name :
            parameter.type().contains("number")
                ? new String[0]
                : parameter.value().split("'", -1)) {
          apartFrom(name, "the value of " + parameter.name());
        }
      }
    }
    return this;
  }

  /** Writes a file's contents. */
  public interface Contents {
    void writeTo(Writer out) throws IOException;
  }

  public Optional<String> write(String text) {
    return write(out -> out.write(text));
  }

  /**
   * Replaces the file in one step, so that a reader or a crash never finds half of it.
   *
   * @return a warning, if the disk could not keep the old file's permissions
   */
  public Optional<String> write(Contents contents) {
    return write(contents, new Disk());
  }

  Optional<String> write(Contents contents, Disk disk) {
    try {
      if (!isStream()) {
        return replace(target(), contents, disk);
      }
      try (Writer out = open()) {
        contents.writeTo(out);
      }
      return Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      throw failed(e);
    }
  }

  private Optional<String> replace(Path target, Contents contents, Disk disk) throws IOException {
    Path draft = target.resolveSibling(".sojourn-" + UUID.randomUUID() + ".tmp");
    try {
      Optional<String> warning = makeLike(target, draft, disk);
      // Unlike a channel, this stream goes on working once the thread has been interrupted.
      try (FileOutputStream bytes = new FileOutputStream(draft.toFile());
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
        contents.writeTo(out);
        out.flush();
        bytes.getFD().sync();
      }
      try {
        disk.rename(draft, target);
      } catch (IOException e) {
        throw refused("the disk refused to rename the finished draft (" + Disk.reason(e) + ")");
      }
      return warning;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Gives the draft the old file's permissions. It is never more open than that, even so. */
  private Optional<String> makeLike(Path old, Path draft, Disk disk) throws IOException {
    if (!Files.exists(old)
        || !old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Optional.empty();
    }
    Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(old);
    Files.createFile(draft, PosixFilePermissions.asFileAttribute(wanted));
    Set<PosixFilePermission> given = Files.getPosixFilePermissions(draft);
    try {
      if (!given.equals(wanted)) {
        disk.permit(draft, wanted);
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          path
              + " has the permissions "
              + PosixFilePermissions.toString(given)
              + " in place of "
              + PosixFilePermissions.toString(wanted)
              + ", since the disk refused to set them ("
              + Disk.reason(e)
              + ")");
    }
  }

  /** A pipe or a device, which cannot be replaced. */
  private boolean isStream() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  /** The file itself, so that a link to it stays a link. */
  private Path target() throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  /** Opens the file itself, for a log whose beginning is worth having without its end. */
  public Writer open() {
    try {
      return new OutputStreamWriter(Files.newOutputStream(path), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  public BadInput failed(Exception e) {
    return refused(Disk.reason(e));
  }

  private BadInput refused(String reason) {
    return new BadInput(what + " cannot be written to \"" + path + "\": " + reason);
  }
}
