package dev.sojourn.processor;

import com.google.auto.service.AutoService;
import dev.sojourn.Model;
import dev.sojourn.Source;
import dev.sojourn.internal.bind.Stamps;
import dev.sojourn.processor.check.ModelChecks;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.lifecycle.LifecycleListener;
import dev.sojourn.processor.lower.Lowering;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Stamp;
import dev.sojourn.processor.model.Unresolved;
import dev.sojourn.processor.read.Completer;
import dev.sojourn.processor.read.ModelReader;
import dev.sojourn.processor.scheme.ModelScheme;
import dev.sojourn.processor.syntax.Syntax;
import dev.sojourn.processor.write.SimulatorWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Completion;
import javax.annotation.processing.Completions;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Generates a simulator for each model: read, check, lower, write. A failure stops no other. */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.sojourn.*")
public final class SojournProcessor extends AbstractProcessor {
  /** Models that wait for a later round, by name since elements do not outlive theirs, and why. */
  private final Map<String, String> deferred = new TreeMap<>();

  /** Classes to stamp at the end, when every constant in their annotations has its value. */
  private final Set<String> toStamp = new TreeSet<>();

  /** The top-level classes of all rounds so far. */
  private final Set<String> compiled = new TreeSet<>();

  private final UnusedClasses unused = new UnusedClasses();

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    ProcessingEnvironment javac = Syntax.javac(environment);
    if (javac != null) {
      LifecycleListener.install(javac);
    }
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> annotated = annotatedClasses(annotations, round);
    unused.notice(annotated);
    ElementFilter.typesIn(round.getRootElements())
        .forEach(type -> compiled.add(type.getQualifiedName().toString()));
    annotated.forEach(type -> toStamp.add(Stamp.topLevel(type).getQualifiedName().toString()));
    Set<String> models = new TreeSet<>(deferred.keySet());
    ElementFilter.typesIn(round.getElementsAnnotatedWith(Model.class))
        .forEach(type -> models.add(type.getQualifiedName().toString()));
    for (String name : models) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      if (type != null) {
        process(type, name, round.processingOver()).printTo(processingEnv.getMessager());
      }
    }
    processSources(round);
    if (round.processingOver() && !round.errorRaised()) {
      unused.report(processingEnv);
      toStamp.forEach(this::stamp);
    }
    return true;
  }

  /** A source's class that no model has may be a model by itself. */
  private void processSources(RoundEnvironment round) {
    Map<TypeElement, TypeElement> senders = new HashMap<>();
    List<TypeElement> sources =
        new ArrayList<>(ElementFilter.typesIn(round.getElementsAnnotatedWith(Source.class)));
    sources.sort(Comparator.comparing(type -> type.getQualifiedName().toString()));
    sources.removeIf(type -> unused.isUsed(type) || isInModel(type));
    for (TypeElement type : sources) {
      if (type.getNestingKind().isNested() && unused.isUsed(type)) {
        continue;
      }
      ModelReader reader = new ModelReader(processingEnv, type, new Diagnostics());
      try {
        if (reader.standsAlone()) {
          Diagnostics found = process(type, type.getQualifiedName().toString(), false);
          for (TypeElement station : reader.namedStations()) {
            TypeElement other = senders.putIfAbsent(station, type);
            if (other != null && !other.equals(type)) {
              found.report(
                  SourcePosition.of(type),
                  Problem.SEPARATE_MODELS,
                  other.getSimpleName(),
                  type.getSimpleName(),
                  station.getSimpleName());
            }
          }
          found.printTo(processingEnv.getMessager());
        }
      } catch (Unresolved e) {
        // The compiler reports the name that it cannot resolve.
      }
    }
  }

  private static boolean isInModel(@Nullable Element element) {
    return element instanceof TypeElement
        && (element.getAnnotation(Model.class) != null || isInModel(element.getEnclosingElement()));
  }

  @Override
  public Iterable<? extends Completion> getCompletions(
      @Nullable Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable ExecutableElement member,
      @Nullable String userText) {
    if (element == null || member == null || !isText(member.getReturnType())) {
      return List.of();
    }
    String typed = Objects.toString(userText, "").replace("\"", "");
    try {
      return new Completer(processingEnv, element)
          .offers(member).entrySet().stream()
              .filter(offer -> offer.getKey().startsWith(typed))
              .map(offer -> Completions.of(literal(offer.getKey()), offer.getValue()))
              .toList();
    } catch (Unresolved e) {
      return List.of();
    }
  }

  private String literal(String text) {
    return processingEnv.getElementUtils().getConstantExpression(text);
  }

  private static boolean isText(TypeMirror type) {
    return type.toString().startsWith(String.class.getName());
  }

  /** The classes that have one of our annotations, on themselves or on a field or a method. */
  private static List<TypeElement> annotatedClasses(
      Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return ElementFilter.typesIn(
        annotations.stream()
            .<Element>flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
            .map(
                element -> element instanceof TypeElement ? element : element.getEnclosingElement())
            .distinct()
            .toList());
  }

  private List<TypeElement> compiled() {
    return compiled.stream()
        .map(processingEnv.getElementUtils()::getTypeElement)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Leaves the stamp of a top-level class beside its class file. */
  private void stamp(String name) {
    TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
    try {
      Stamp stamp = type == null ? null : Stamp.of(type);
      if (type != null && stamp != null && !stamp.digest().isEmpty()) {
        String resource = Stamps.resource(stamp.className());
        try (OutputStream file =
            processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", resource, type)
                .openOutputStream()) {
          file.write(stamp.digest().getBytes(StandardCharsets.UTF_8));
        }
      }
    } catch (Unresolved e) {
      // The compiler reports it, and writes no class for the stamp to go with.
    } catch (IOException e) {
      Diagnostics diagnostics = new Diagnostics();
      diagnostics.report(SourcePosition.of(type), Problem.CANNOT_WRITE, type.getSimpleName(), e);
      diagnostics.printTo(processingEnv.getMessager());
    }
  }

  private Diagnostics process(TypeElement type, String name, boolean isLastRound) {
    Diagnostics diagnostics = new Diagnostics();
    SourcePosition spot = SourcePosition.of(type);
    String missing = deferred.remove(name);
    if (isLastRound && missing != null) {
      diagnostics.report(spot, Problem.UNRESOLVED, type.getSimpleName(), missing);
      return diagnostics;
    }
    try {
      ModelDecl model = new ModelReader(processingEnv, type, diagnostics).read();
      unused.usedBy(model);
      if (!diagnostics.hasErrors()) {
        ModelChecks.run(model, processingEnv, compiled(), diagnostics);
      }
      if (!diagnostics.hasErrors()) {
        ModelScheme scheme = new Lowering(model, processingEnv).lower();
        new SimulatorWriter(scheme, processingEnv).write();
      }
    } catch (Unresolved e) {
      deferred.put(name, String.valueOf(e.getMessage()));
      return new Diagnostics();
    } catch (FilerException e) {
      diagnostics.report(spot, Problem.SIMULATOR_EXISTS, type.getSimpleName() + "Simulator");
    } catch (IOException e) {
      diagnostics.report(spot, Problem.CANNOT_WRITE, type.getSimpleName(), e);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      String where = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      diagnostics.report(spot, Problem.INTERNAL_ERROR, type.getSimpleName(), e + where);
    }
    return diagnostics;
  }
}
