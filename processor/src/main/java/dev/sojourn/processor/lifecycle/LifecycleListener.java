package dev.sojourn.processor.lifecycle;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.sojourn.Lifecycle;
import dev.sojourn.internal.process.ProcessType;
import dev.sojourn.internal.resume.ProcessImage;
import dev.sojourn.internal.resume.ProcessImage.Form;
import dev.sojourn.internal.transform.Transformer;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Once javac has written its classes, leaves an image of each process type beside them. */
public final class LifecycleListener implements TaskListener {
  /** A lifecycle, and where it is. By the time of a warning, javac no longer knows. */
  private record Declaration(Element element, @Nullable TreePath path) {}

  private final ProcessingEnvironment environment;
  private final List<String> compiled = new ArrayList<>();
  private final Set<String> processTypes = new TreeSet<>();
  private final Map<String, Declaration> lifecycles = new HashMap<>();
  private final Set<String> said = new HashSet<>();
  private @Nullable Declaration elsewhere;

  private LifecycleListener(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** The environment is javac's own, and no build tool's wrapper. */
  public static void install(ProcessingEnvironment javac) {
    JavacTask.instance(javac).addTaskListener(new LifecycleListener(javac));
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      findLifecycles(event.getTypeElement());
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      note(event.getTypeElement());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && !compiled.isEmpty()) {
      transform();
    }
  }

  private void findLifecycles(TypeElement type) {
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        findLifecycles(nested);
      } else if (member.getAnnotation(Lifecycle.class) != null) {
        lifecycles.put(
            internalName(type) + "." + member.getSimpleName(),
            new Declaration(member, Trees.instance(environment).getPath(member)));
      }
    }
  }

  private void note(TypeElement type) {
    compiled.add(internalName(type));
    elsewhere = new Declaration(type, null);
    if (type.getSuperclass() instanceof DeclaredType parent
        && parent.asElement().toString().equals(ProcessType.class.getName())) {
      processTypes.add(internalName(type));
    }
  }

  private void transform() {
    CompilerFiles files = new CompilerFiles(environment.getFiler());
    // An incremental build may have compiled only a class that some process calls.
    processTypes.addAll(files.earlierProcessTypes());
    if (!processTypes.isEmpty()) {
      Transformer.afterCompiling(processTypes, compiled, files)
          .forEach(
              (type, image) -> {
                image.forms().replaceAll((entity, form) -> isQuiet(form) ? form.quiet() : form);
                if (files.write(ProcessImage.resource(type), image.toBytes())) {
                  image.forms().values().forEach(this::warn);
                }
              });
    }
  }

  private boolean isQuiet(Form form) {
    Declaration at = lifecycles.get(form.method());
    return at != null && Diagnostics.isSuppressed(at.element(), Problem.THREADED_PROCESS);
  }

  private void warn(Form form) {
    Declaration at = lifecycles.getOrDefault(form.method(), elsewhere);
    if (at == null) {
      return;
    }
    Diagnostics found = new Diagnostics();
    if (!form.obstacles().isEmpty()) {
      String because = Form.lines(form.obstacles());
      found.report(
          SourcePosition.of(at.element()), Problem.THREADED_PROCESS, form.shortName(), because);
    }
    if (!form.locks().isEmpty()) {
      String places = String.join(", ", form.locks());
      found.report(SourcePosition.of(at.element()), Problem.WAIT_IN_LOCK, form.shortName(), places);
    }
    TreePath path = at.path();
    found.forEach(
        (kind, text) -> {
          if (!said.add(form.method() + text)) {
            return;
          }
          if (path == null) {
            environment.getMessager().printMessage(kind, text);
          } else {
            Trees.instance(environment)
                .printMessage(kind, text, path.getLeaf(), path.getCompilationUnit());
          }
        });
  }

  private String internalName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString().replace('.', '/');
  }
}
