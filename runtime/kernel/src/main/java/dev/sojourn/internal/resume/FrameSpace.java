package dev.sojourn.internal.resume;

import dev.sojourn.internal.copy.Shared;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;

/**
 * Where the frame classes of an image live. Each is defined beside the user's class whose method it
 * copies, in whichever module and class loader that is, and finds all else through its space.
 */
public final class FrameSpace implements Shared {
  private static final Attachment<FrameSpace> SPACES = new Attachment<>();

  /** Says why frame classes cannot be had, and what to do about it. */
  public static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
      super(reason);
    }
  }

  /** The internal name of the generated class whose rights it has. */
  final String generated;

  /** The model's comes first. */
  final List<ClassLoader> loaders;

  private final Lookup model;
  private final List<String> seeds;

  /** The seeds are the classes whose objects a process is known to meet. */
  public FrameSpace(Lookup model, Collection<String> seeds) {
    this(model, List.of(Objects.requireNonNull(model.lookupClass().getClassLoader())), seeds);
  }

  private FrameSpace(Lookup model, List<ClassLoader> loaders, Collection<String> seeds) {
    this.model = model;
    this.loaders = loaders;
    this.seeds = List.copyOf(seeds);
    generated = internalName(model.lookupClass());
  }

  static FrameSpace of(Lookup frame) {
    return Objects.requireNonNull(SPACES.get(frame.lookupClass()).get());
  }

  static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** A space that also has a class which the model never names. */
  public FrameSpace with(Class<?> stranger) {
    List<ClassLoader> moreLoaders = new ArrayList<>(loaders);
    if (stranger.getClassLoader() != null && !loaders.contains(stranger.getClassLoader())) {
      moreLoaders.add(stranger.getClassLoader());
    }
    List<String> moreSeeds = new ArrayList<>(seeds);
    moreSeeds.add(generated);
    moreSeeds.add(LambdaBody.sourceOf(stranger));
    return new FrameSpace(model, moreLoaders, moreSeeds);
  }

  /** Makes the image of one entity class. */
  public ProcessImage transformEntity(Class<?> entity) {
    requireFile(internalName(entity));
    return transformer().transformEntity(generated, internalName(entity), seeds, files());
  }

  ProcessImage transformCall(Executable called, Class<?> receiver) {
    if (receiver.getClassLoader() != null) {
      requireFile(LambdaBody.sourceOf(receiver));
    }
    return transformer().transformCall(generated, called, seeds, files());
  }

  /** Whether its frame classes may call each other directly, as those that javac has made do. */
  public boolean isAllInTheModel(ProcessImage image) {
    for (String name : image.classes().keySet()) {
      if (!type(FrameLinker.hostName(name)).getModule().equals(model.lookupClass().getModule())) {
        return false;
      }
    }
    return true;
  }

  public void define(ProcessImage image) throws ReflectiveOperationException {
    for (Map.Entry<String, byte[]> made : image.classes().entrySet()) {
      Class<?> host = type(FrameLinker.hostName(made.getKey()));
      requireSojourn(host);
      BlankObjects.requireMeansFor(made.getValue());
      SPACES.get(rightsIn(host).defineClass(made.getValue())).set(this);
    }
  }

  /** An object of one of the classes that it has defined. */
  public Object instantiate(String name) throws ReflectiveOperationException {
    return opened(type(name).getConstructor()).newInstance();
  }

  /** A method of a frame class, or its constructor if the name is "new". */
  MethodHandle member(String frameClass, String name) throws ReflectiveOperationException {
    Class<?> type = type(frameClass);
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        return rightsIn(type).unreflect(method);
      }
    }
    return rightsIn(type).findConstructor(type, MethodType.methodType(void.class));
  }

  /** Loads a class without initializing it. */
  public Class<?> type(String name) {
    for (ClassLoader loader : loaders) {
      try {
        return Class.forName(name.replace('/', '.'), false, loader);
      } catch (ClassNotFoundException e) {
        // The next loader may have it.
      }
    }
    throw new NoClassDefFoundError(name);
  }

  Lookup rightsIn(Class<?> type) throws ReflectiveOperationException {
    Module own = model.lookupClass().getModule();
    Module other = type.getModule();
    if (!other.isOpen(type.getPackageName(), own)) {
      throw new Unavailable(
          "%s waits, and its module is closed; add \"opens %s;\" to the module %s"
              .formatted(type.getName(), type.getPackageName(), other.getName()));
    }
    if (!own.canRead(other)) {
      callAsModel(own, "addReads", MethodType.methodType(Module.class, Module.class), other);
    }
    return MethodHandles.privateLookupIn(type, model);
  }

  /** Lifts the checks of access from a member of a class that is open to the model. */
  <T extends AccessibleObject & Member> T opened(T member) throws ReflectiveOperationException {
    if (!member.trySetAccessible()) {
      callAsModel(member, "setAccessible", MethodType.methodType(void.class, boolean.class), true);
    }
    return member;
  }

  /** Some methods of the JDK ask who calls them, and the user's module may be closed to ours. */
  private void callAsModel(Object receiver, String name, MethodType type, Object argument)
      throws ReflectiveOperationException {
    MethodHandle method = model.findVirtual(receiver.getClass(), name, type);
    try {
      method.invoke(receiver, argument);
    } catch (Throwable e) {
      throw new InvocationTargetException(e);
    }
  }

  ClassFiles files() {
    return new LoadedFiles(this);
  }

  static ProcessTransformer transformer() {
    for (ProcessTransformer transformer :
        ServiceLoader.load(ProcessTransformer.class, ProcessTransformer.class.getClassLoader())) {
      return transformer;
    }
    throw new Unavailable(
        "javac has not made it resumable, and sojourn-kernel has no transformer; build it afresh"
            + " with javac, or depend on sojourn-runtime");
  }

  private void requireFile(String name) {
    if (files().read(name) == null) {
      throw new Unavailable(
          "its class loader hides the class files; load the model from a folder or a jar");
    }
  }

  private static void requireSojourn(Class<?> host) {
    try {
      if (Class.forName(FrameSpace.class.getName(), false, host.getClassLoader())
          == FrameSpace.class) {
        return;
      }
    } catch (ClassNotFoundException e) {
      // That is as bad as another copy of Sojourn.
    }
    throw new Unavailable(
        host.getName()
            + " waits, and its class loader does not see Sojourn; load it beside Sojourn or the model");
  }
}
