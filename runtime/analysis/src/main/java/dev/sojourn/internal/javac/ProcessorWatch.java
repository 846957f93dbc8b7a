package dev.sojourn.internal.javac;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.sojourn.Model;
import dev.sojourn.Service;
import dev.sojourn.Source;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Warns of a model that is compiled without the processor, whose user would otherwise learn only
 * that a class cannot be found. javac starts a plug-in even when it runs no processor, and this one
 * is in the runtime because that is on the class path of every model.
 */
public final class ProcessorWatch implements Plugin {
  private static final String ADVICE =
      "[ProcessorDidNotRun] %sSimulator was not generated, because Sojourn's annotation processor did not run; start the model with java -jar sojourn.jar run %s.java, or give javac -processorpath sojourn.jar (without -proc:none), or list dev.sojourn:sojourn-processor under annotationProcessorPaths in Maven or annotationProcessor in Gradle";

  @Override
  public String getName() {
    return "SojournProcessorWatch";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... args) {
    GuessListener guesses = new GuessListener(task);
    task.addTaskListener(guesses);
    task.addTaskListener(
        new TaskListener() {
          private boolean wasProcessed;

          @Override
          public void started(TaskEvent event) {
            wasProcessed |= event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND;
            // Processing is over by the time that the first class is analysed.
            if (event.getKind() == TaskEvent.Kind.ANALYZE
                && event.getTypeElement() != null
                && !guesses.hasFoundAny()) {
              check(task, event.getTypeElement(), wasProcessed);
            }
          }
        });
  }

  private static void check(JavacTask task, TypeElement type, boolean wasProcessed) {
    if (isModel(type, wasProcessed) && !hasSimulator(task, type)) {
      Trees trees = Trees.instance(task);
      TreePath path = trees.getPath(type);
      String text = ADVICE.replace("%s", type.getSimpleName());
      trees.printMessage(Diagnostic.Kind.WARNING, text, path.getLeaf(), path.getCompilationUnit());
    }
    ElementFilter.typesIn(type.getEnclosedElements())
        .forEach(nested -> check(task, nested, wasProcessed));
  }

  /** A source's class may belong to another model, which only a processor can tell. */
  private static boolean isModel(TypeElement type, boolean wasProcessed) {
    List<String> names =
        type.getAnnotationMirrors().stream()
            .map(mirror -> mirror.getAnnotationType().toString())
            .toList();
    boolean isPlain = type.getSuperclass().toString().equals(Object.class.getName());
    return names.contains(Model.class.getName())
        || (names.contains(Source.class.getName())
            && !wasProcessed
            && ((isPlain && !type.getNestingKind().isNested())
                || names.contains(Service.class.getName())));
  }

  private static boolean hasSimulator(JavacTask task, TypeElement model) {
    String home = task.getElements().getPackageOf(model).getQualifiedName().toString();
    String name = (home.isEmpty() ? "" : home + ".") + model.getSimpleName() + "Simulator";
    return task.getElements().getTypeElement(name) != null;
  }
}
