package dev.sojourn.processor.lifecycle;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;

import dev.sojourn.internal.resume.ClassFiles;
import dev.sojourn.internal.resume.ProcessImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The classes that javac has written, and those on its class path. */
final class CompilerFiles implements ClassFiles {
  private record Origin(StandardLocation location, boolean isJar) {}

  private final Filer filer;
  private final Map<String, Origin> origins = new HashMap<>();

  /** The filer refuses to open what it has written. */
  private final Map<String, byte[]> replaced = new HashMap<>();

  CompilerFiles(Filer filer) {
    this.filer = filer;
  }

  @Override
  public byte @Nullable [] read(String name) {
    byte[] bytes = replaced.get(name);
    if (bytes == null) {
      bytes = read(CLASS_OUTPUT, name);
    }
    return bytes == null ? read(CLASS_PATH, name) : bytes;
  }

  @Override
  public boolean isLibrary(String name) {
    Origin origin = origins.get(name);
    return origin != null && origin.isJar();
  }

  @Override
  public void replace(Map<String, byte[]> edited) {
    edited.forEach(
        (name, bytes) -> {
          Origin origin = origins.get(name);
          if (origin != null
              && origin.location() == CLASS_OUTPUT
              && write(name + ".class", bytes)) {
            replaced.put(name, bytes);
          }
        });
  }

  /** The launch finds out, and transforms again if they are not. */
  @Override
  public boolean areTogether(String one, String other) {
    return true;
  }

  /** False if it cannot be done, which leaves the work to the launch. */
  boolean write(String resource, byte[] bytes) {
    try (OutputStream out = filer.createResource(CLASS_OUTPUT, "", resource).openOutputStream()) {
      out.write(bytes);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** The process types whose images earlier builds have left in the output folder. */
  List<String> earlierProcessTypes() {
    try {
      // The filer gives no folders, but says where a file would be.
      URI any = filer.getResource(CLASS_OUTPUT, "", ProcessImage.resource("Any")).toUri();
      if (!"file".equals(any.getScheme())) {
        return List.of();
      }
      try (Stream<Path> images = Files.list(Path.of(any).getParent())) {
        return images
            .map(image -> image.getFileName().toString())
            .filter(name -> name.endsWith(ProcessImage.ENDING))
            .map(name -> name.substring(0, name.lastIndexOf('.')).replace('.', '/'))
            .toList();
      }
    } catch (IOException | IllegalArgumentException none) {
      return List.of();
    }
  }

  private byte @Nullable [] read(StandardLocation location, String name) {
    try {
      FileObject file = filer.getResource(location, "", name + ".class");
      try (InputStream in = file.openInputStream()) {
        origins.put(name, new Origin(location, "jar".equals(file.toUri().getScheme())));
        return in.readAllBytes();
      }
    } catch (IOException | IllegalArgumentException absent) {
      return null;
    }
  }
}
