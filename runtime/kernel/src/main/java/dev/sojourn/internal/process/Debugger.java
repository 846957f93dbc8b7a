package dev.sojourn.internal.process;

import java.lang.management.ManagementFactory;

/** Whether the JVM runs the debugging agent, in which case breakpoints must be reached. */
final class Debugger {
  static final boolean ATTACHED = hasAgent();

  private Debugger() {}

  /** The agent's threads are hidden from the program, so only the JVM's flags can tell. */
  private static boolean hasAgent() {
    try {
      for (String flag : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
        if (flag.startsWith("-agentlib:jdwp") || flag.startsWith("-Xrunjdwp")) {
          return true;
        }
      }
      return false;
    } catch (LinkageError withoutManagementModule) {
      return false;
    }
  }
}
