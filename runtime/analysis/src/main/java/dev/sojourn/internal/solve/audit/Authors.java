package dev.sojourn.internal.solve.audit;

import dev.sojourn.internal.kernel.Kernel;

/** Tells who wrote a class: the JDK, Sojourn, the processor or the modeller. */
public final class Authors {
  private final Class<?> simulator;

  public Authors(Kernel kernel) {
    simulator = kernel.getClass().getNestHost();
  }

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  public static boolean isSojourn(Class<?> type) {
    String name = type.getPackageName();
    return name.equals("dev.sojourn") || name.startsWith("dev.sojourn.internal.");
  }

  /** The libraries behind the laws, which keep their own names outside the packaged jar. */
  static boolean isLibrary(Class<?> type) {
    return type.getName().startsWith("org.apache.commons.");
  }

  /** Whether it comes from the same jar or directory as the simulator, and is not Sojourn's own. */
  boolean isBeside(Class<?> type) {
    return !isJdk(type)
        && !isSojourn(type)
        && !isLibrary(type)
        && type.getProtectionDomain() == simulator.getProtectionDomain();
  }

  boolean isGenerated(Class<?> type) {
    return type.getNestHost() == simulator;
  }

  public boolean isModeller(Class<?> type) {
    return !isJdk(type) && !isSojourn(type) && !isGenerated(type);
  }
}
