package dev.sojourn.internal.observe;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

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
    } else if (!Files.isDirectory(folder)) {
      throw refused("there is no folder " + folder + "; make it, or choose another");
    } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refused("writing there is not permitted; choose another file");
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

  /** Replaces the file's contents. */
  public void write(String text) {
    try (Writer out = open()) {
      out.write(text);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  Writer open() {
    try {
      return new OutputStreamWriter(Files.newOutputStream(path), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  BadInput failed(Exception e) {
    return refused(String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
  }

  private BadInput refused(String reason) {
    return new BadInput(what + " cannot be written to \"" + path + "\": " + reason);
  }
}
