package dev.sojourn.internal.process;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.resume.FrameSpace;
import dev.sojourn.internal.resume.ProcessImage;
import dev.sojourn.internal.resume.ProcessImage.Form;
import dev.sojourn.internal.resume.ProcessImages;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The frame classes of one process type. They come from the simulator's images, and for an entity
 * class that those lack they are made at its first use. Either way they are defined beside the
 * user's own classes, which so stay the ones that the rest of the program knows.
 */
public final class ProcessCode implements Shared {
  /**
   * How the entities of one class run.
   *
   * @param factory null if they need threads
   * @param warnings what a run should say about them
   */
  record Launch(@Nullable ProcessFactory factory, List<String> warnings) {}

  private final FrameSpace space;
  private final String entity;
  private final Map<String, Launch> known = new HashMap<>();
  private final Map<Class<?>, Launch> byClass = new ConcurrentHashMap<>();
  private volatile boolean waitsInLocks;

  /** The lookup is that of the generated process type, and the entity's name a binary one. */
  public ProcessCode(Lookup lookup, ProcessImages images, String entity) {
    this.entity = entity;
    ProcessImage stored = images.stored(lookup.lookupClass());
    ProcessImage image = stored == null ? images.made(lookup.lookupClass()) : stored;
    space = new FrameSpace(lookup, image == null ? List.of() : image.checksums().keySet());
    try {
      if (image != null && (stored == null || space.isAllInTheModel(stored))) {
        known.putAll(define(space, image, stored != null));
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      // Each entity class is tried again by itself, and only those that fail get threads.
    }
  }

  /** For the table of sources. */
  public String form() {
    Class<?> declared = space.type(entity);
    boolean needsThreads = false;
    if (Modifier.isAbstract(declared.getModifiers())) {
      for (Launch launch : known.values()) {
        needsThreads |= launch.factory == null;
      }
    } else {
      needsThreads = of(declared).factory == null;
    }
    return needsThreads ? "thread" : "compiled";
  }

  Launch of(Class<?> type) {
    Launch launch = byClass.get(type);
    return launch == null ? firstUse(type) : launch;
  }

  boolean waitsInLocks() {
    return waitsInLocks;
  }

  private synchronized Launch firstUse(Class<?> type) {
    Launch launch = byClass.getOrDefault(type, known.get(type.getName()));
    if (launch == null) {
      launch = transform(type);
    }
    byClass.put(type, launch);
    return launch;
  }

  private Launch transform(Class<?> type) {
    String failure;
    try {
      FrameSpace wider = space.with(type);
      return Objects.requireNonNull(
          define(wider, wider.transformEntity(type), false).get(type.getName()));
    } catch (FrameSpace.Unavailable e) {
      failure = String.valueOf(e.getMessage());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      failure = "its classes could not be made resumable (" + e + "); please report that";
    }
    // Nothing is known of its locks.
    waitsInLocks = true;
    return new Launch(
        null, List.of(Form.THREADED.formatted(type.getName(), Form.lines(List.of(failure)))));
  }

  private Map<String, Launch> define(FrameSpace home, ProcessImage image, boolean isFromJavac)
      throws ReflectiveOperationException {
    home.define(image);
    Map<String, Launch> launches = new HashMap<>();
    for (Map.Entry<String, Form> entry : image.forms().entrySet()) {
      Form form = entry.getValue();
      List<String> warnings = new ArrayList<>(0);
      if (!form.obstacles().isEmpty() && !form.isQuiet()) {
        warnings.add(Form.THREADED.formatted(form.shortName(), Form.lines(form.obstacles())));
      }
      if (!form.locks().isEmpty()) {
        waitsInLocks = true;
        if (!isFromJavac) {
          warnings.add(Form.LOCKED.formatted(form.shortName(), String.join(", ", form.locks())));
        }
      }
      ProcessFactory factory =
          form.factory().isEmpty() ? null : (ProcessFactory) home.instantiate(form.factory());
      launches.put(entry.getKey().replace('/', '.'), new Launch(factory, warnings));
    }
    return launches;
  }
}
