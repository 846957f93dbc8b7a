package dev.sojourn.internal.process;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.resume.ClassFiles;
import dev.sojourn.internal.resume.FrameLinker;
import dev.sojourn.internal.resume.ProcessImage;
import dev.sojourn.internal.resume.ProcessImage.Form;
import dev.sojourn.internal.resume.ProcessTransformer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The frame classes of one process type. They come from the image that javac left if it still fits
 * the class files, and are otherwise made here. Either way they are defined beside the user's own
 * classes, which so stay the ones that the rest of the program knows.
 */
public final class ProcessCode implements Shared {
  private final Lookup lookup;
  private final ClassLoader loader;
  private final String entity;
  private final Map<String, ProcessFactory> factories = new HashMap<>();
  private final Map<String, Form> forms = new HashMap<>();
  private boolean isFromJavac;
  private @Nullable String failure;

  /** The lookup is that of the generated process type, and the entity's name a binary one. */
  public ProcessCode(Lookup lookup, String entity) {
    this.lookup = lookup;
    this.entity = entity;
    loader = Objects.requireNonNull(lookup.lookupClass().getClassLoader());
    load();
  }

  /** For the table of sources. */
  public String form() {
    return factory(entity) == null ? "thread" : "compiled";
  }

  /** Null if the entities of this class need threads. */
  @Nullable ProcessFactory factory(String className) {
    return factories.get(className);
  }

  boolean waitsInLocks() {
    for (Form form : forms.values()) {
      if (!form.locks().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** What a run should say about the entities of a class, and the compiler has not said. */
  List<String> warnings(String className) {
    Form form = forms.get(className);
    if (failure != null || form == null) {
      String unknown = "the model never names this class; make its objects in the model";
      String because = Form.lines(List.of(Objects.requireNonNullElse(failure, unknown)));
      return List.of(Form.THREADED.formatted(className, because));
    }
    if (isFromJavac) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>(0);
    if (!form.obstacles().isEmpty()) {
      warnings.add(Form.THREADED.formatted(form.shortName(), Form.lines(form.obstacles())));
    }
    if (!form.locks().isEmpty()) {
      warnings.add(Form.LOCKED.formatted(form.shortName(), String.join(", ", form.locks())));
    }
    return warnings;
  }

  private void load() {
    String type = lookup.lookupClass().getName().replace('.', '/');
    ClassFiles files = ClassFiles.of(loader);
    try {
      ProcessImage image = stored(type);
      isFromJavac = image != null && image.isFresh(files);
      if (!isFromJavac) {
        image = transform(type, files);
      }
      if (image != null) {
        define(image);
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      factories.clear();
      failure = "its classes could not be made resumable (" + e + "); please report that";
    }
  }

  private @Nullable ProcessImage stored(String type) {
    try (InputStream in = loader.getResourceAsStream(ProcessImage.resource(type))) {
      return in == null ? null : ProcessImage.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable ProcessImage transform(String type, ClassFiles files) {
    if (files.read(type) == null) {
      failure = "its class loader hides the class files; load the model from a folder or a jar";
      return null;
    }
    for (ProcessTransformer transformer :
        ServiceLoader.load(ProcessTransformer.class, ProcessTransformer.class.getClassLoader())) {
      return transformer.transform(type, files);
    }
    failure =
        "it was not built in one run of javac, and sojourn-kernel has no transformer; build it"
            + " afresh with javac, or depend on sojourn-runtime";
    return null;
  }

  private void define(ProcessImage image) throws ReflectiveOperationException {
    for (Map.Entry<String, byte[]> made : image.classes().entrySet()) {
      Class<?> host = FrameLinker.type(lookup, FrameLinker.hostName(made.getKey()));
      if (!host.getModule().equals(lookup.lookupClass().getModule())) {
        failure =
            host.getName()
                + " waits, and is in another module or class loader than the model; put both in one";
        return;
      }
      MethodHandles.privateLookupIn(host, lookup).defineClass(made.getValue());
    }
    for (Map.Entry<String, Form> entry : image.forms().entrySet()) {
      String className = entry.getKey().replace('/', '.');
      String name = entry.getValue().factory();
      forms.put(className, entry.getValue());
      if (!name.isEmpty()) {
        Class<?> factory = FrameLinker.type(lookup, name);
        factories.put(className, (ProcessFactory) factory.getConstructor().newInstance());
      }
    }
  }
}
