package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A failed replication. The message is all the user needs: what, when, and their own frames. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_FRAMES = 16;

  private RunFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /**
   * Explains what was thrown.
   *
   * @param moment such as "in event link"
   */
  static RunFailure of(
      Throwable thrown, Blueprint blueprint, Setup setup, double time, String moment) {
    if (thrown instanceof UndeclaredThrowableException wrapper && wrapper.getCause() != null) {
      return of(wrapper.getCause(), blueprint, setup, time, moment);
    }
    boolean ours = thrown instanceof ModelFault;
    StringBuilder text = new StringBuilder(ours ? "" + thrown.getMessage() : thrown.toString());
    text.append("\n  at time ")
        .append(setup.parameters().time().show(time))
        .append(", ")
        .append(moment);
    text.append(", replication ").append(setup.replication() + 1);
    text.append(", seed ").append(setup.seed());
    String generated = blueprint.getClass().getNestHost().getName();
    Throwable link = thrown;
    for (int depth = 0; link != null && depth < 8; depth++, link = link.getCause()) {
      if (depth > 0) {
        text.append("\n  caused by ").append(link);
      }
      for (StackTraceElement frame : usersFrames(link, generated)) {
        text.append("\n    at ").append(frame);
      }
    }
    return new RunFailure(text.toString(), ours ? null : thrown);
  }

  /** The same failure, with a line that says which run of an experiment it was. */
  public RunFailure in(String run) {
    return new RunFailure(getMessage() + "\n  " + run, getCause());
  }

  /** The frames above the kernel, less our own and the JDK's below the last of the user's. */
  static List<StackTraceElement> usersFrames(Throwable thrown, String generated) {
    List<StackTraceElement> frames = new ArrayList<>();
    int keep = 0;
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String type = frame.getClassName();
      if (type.equals(Replication.class.getName()) || frames.size() == MOST_FRAMES) {
        break;
      }
      boolean ours =
          type.startsWith("dev.sojourn.internal.")
              || type.matches("dev\\.sojourn\\.[A-Z][^.]*")
              || type.equals(generated)
              || type.startsWith(generated + "$");
      if (ours) {
        frames.subList(keep, frames.size()).clear();
      } else {
        frames.add(frame);
        keep = type.startsWith("java.") || type.startsWith("jdk.") ? keep : frames.size();
      }
    }
    return frames.subList(0, keep);
  }
}
