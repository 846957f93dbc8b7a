package dev.sojourn.internal.solve.audit;

import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.solve.audit.ForwardSlice.Extent;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.table.MethodName;
import dev.sojourn.internal.table.SourceRow;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Judges each look that the model takes at something outside its state: the clock, the age or id of
 * an entity, or a continuous random number. Trying a few values could miss a threshold, so the
 * bytecode of the method that looked must show that the value reaches nothing but a tally.
 */
public final class HiddenReads {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private final Authors authors;

  /** The modeller's methods that give residuals and nothing else. */
  private final Set<String> laws = new HashSet<>();

  private final Set<List<Object>> cleared = new HashSet<>();
  private final Set<String> spoiled = new HashSet<>();
  private boolean excusing;
  private boolean excused;

  public HiddenReads(Kernel kernel, List<SourceRow> sources) {
    authors = new Authors(kernel);
    for (SourceRow row : sources) {
      if (row.law() instanceof LawText law) {
        laws.add(law.method());
      }
    }
    laws.removeIf(
        name -> sources.stream().anyMatch(row -> row.speed().contains(new MethodName(name))));
  }

  /** Whether a tally takes values that the state does not determine. */
  public boolean spoils(String tally) {
    return spoiled.contains(ForwardSlice.ANY_TALLY)
        || spoiled.contains(ModelObjects.lastName(tally));
  }

  /** Runs code whose looks are no fault, and says whether it took any. */
  public boolean looksDuring(Runnable code) {
    excusing = true;
    excused = false;
    try {
      code.run();
      return excused;
    } finally {
      excusing = false;
    }
  }

  /**
   * Refuses the model unless the code now running only observes.
   *
   * @param act such as "reads the clock"
   * @param fix what else to do
   * @param place who acts if no method of the modeller does
   */
  public void judge(String act, String fix, String place) {
    if (excusing) {
      excused = true;
      return;
    }
    List<StackFrame> frames = STACK.walk(stack -> callers(stack.iterator()));
    if (frames.size() < 3) {
      throw new Refusal(place + " " + act + "; " + fix);
    }
    List<Object> key = new ArrayList<>();
    for (StackFrame frame : frames) {
      key.addAll(List.of(frame.getDeclaringClass(), frame.getMethodName(), frame.getDescriptor()));
    }
    if (!cleared.contains(key) && !isHarmless(frames)) {
      StackFrame handler = frames.get(frames.size() - 2);
      throw new Refusal(
          handler.getDeclaringClass().getSimpleName()
              + "."
              + handler.getMethodName()
              + " "
              + act
              + ", by "
              + frames.get(0).getMethodName()
              + "() at "
              + frames.get(1).getFileName()
              + ":"
              + frames.get(1).getLineNumber()
              + ", and may act on the value; "
              + fix
              + ", or use the value only in a handler that adds it to a Tally");
    }
    cleared.add(key);
  }

  /**
   * The method of ours that was called, the modeller's frames up to the handler, and its caller.
   * Empty where the look is the kernel's own.
   */
  private List<StackFrame> callers(Iterator<StackFrame> stack) {
    List<StackFrame> frames = new ArrayList<>();
    while (stack.hasNext()) {
      StackFrame frame = stack.next();
      Class<?> type = frame.getDeclaringClass();
      if (frames.size() > 1
          ? authors.isModeller(type) || Authors.isJdk(type)
          : authors.isModeller(type) && !Authors.isLibrary(type)) {
        frames.add(frame);
      } else if (frames.size() > 1) {
        frames.add(frame);
        return frames;
      } else if (authors.isGenerated(type)) {
        break;
      } else {
        frames.clear();
        frames.add(frame);
      }
    }
    return List.of();
  }

  private boolean isHarmless(List<StackFrame> frames) {
    int last = frames.size() - 1;
    if (frames.get(0).getDescriptor().endsWith("V")) {
      // It gave the modeller no value, so what it saw went into the model by another way.
      return false;
    } else if (laws.contains(frames.get(last - 1).getMethodName())) {
      // Only state tables get here, and they list a source whatever its law.
      return true;
    }
    for (int i = 1; i < last && !Authors.isJdk(frames.get(i).getDeclaringClass()); i++) {
      Extent extent = ForwardSlice.of(frames.get(i), frames.get(i - 1), spoiled);
      if (extent != Extent.RESULT) {
        return extent == Extent.TALLIES;
      }
    }
    return false;
  }
}
