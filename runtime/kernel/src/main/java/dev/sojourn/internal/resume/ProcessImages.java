package dev.sojourn.internal.resume;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The images of all process types of a simulator: those that javac left, if they still fit the
 * class files, and otherwise new ones. They are fetched before the model's classes are loaded,
 * since the transformer may have to change some of those.
 */
public final class ProcessImages {
  private final Map<String, ProcessImage> stored = new HashMap<>();
  private final Map<String, ProcessImage> made = new HashMap<>();

  /** The process types are the subclasses of {@code kind} in the nest of the lookup. */
  public ProcessImages(Lookup simulator, Class<?> kind) {
    FrameSpace space = new FrameSpace(simulator, List.of());
    ClassFiles files = space.files();
    List<String> missing = new ArrayList<>();
    for (Class<?> member : simulator.lookupClass().getNestMembers()) {
      if (kind.isAssignableFrom(member)) {
        String type = FrameSpace.internalName(member);
        ProcessImage image = read(space.loaders.get(0), type);
        if (image != null && image.isFresh(files)) {
          stored.put(type, image);
        } else {
          missing.add(type);
        }
      }
    }
    try {
      if (!missing.isEmpty()) {
        made.putAll(FrameSpace.transformer().transformAll(missing, callers(), files));
      }
    } catch (RuntimeException | LinkageError e) {
      // Each entity class is tried again at its first use, which reports what goes wrong.
    }
  }

  /** The image that javac left, if any. */
  public @Nullable ProcessImage stored(Class<?> processType) {
    return stored.get(FrameSpace.internalName(processType));
  }

  /** The image that was made at launch, if any. */
  public @Nullable ProcessImage made(Class<?> processType) {
    return made.get(FrameSpace.internalName(processType));
  }

  private static @Nullable ProcessImage read(ClassLoader loader, String type) {
    try (InputStream in = loader.getResourceAsStream(ProcessImage.resource(type))) {
      return in == null ? null : ProcessImage.read(in);
    } catch (IOException unreadable) {
      return null;
    }
  }

  private static List<String> callers() {
    List<String> names = new ArrayList<>();
    for (StackTraceElement caller : new Throwable().getStackTrace()) {
      if (caller.getModuleName() == null || !caller.getModuleName().startsWith("java.")) {
        names.add(caller.getClassName().replace('.', '/'));
      }
    }
    return names;
  }
}
