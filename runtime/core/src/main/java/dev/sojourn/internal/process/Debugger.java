package dev.sojourn.internal.process;

/** Whether the JVM runs the debugging agent, in which case breakpoints must be reached. */
final class Debugger {
  static final boolean ATTACHED = hasAgentThread();

  private Debugger() {}

  /**
   * Asking the management API for the JVM's flags would add tens of milliseconds to each launch.
   */
  private static boolean hasAgentThread() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    Thread[] threads = new Thread[64];
    for (int i = group.enumerate(threads, false) - 1; i >= 0; i--) {
      if (threads[i].getName().startsWith("JDWP")) {
        return true;
      }
    }
    return false;
  }
}
