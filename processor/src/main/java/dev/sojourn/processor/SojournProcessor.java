package dev.sojourn.processor;

import com.google.auto.service.AutoService;
import dev.sojourn.Model;
import dev.sojourn.processor.check.ModelChecks;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.Spot;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Unresolved;
import dev.sojourn.processor.read.ModelReader;
import dev.sojourn.processor.write.SimulatorWriter;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Generates a simulator for each model: read, check, write. One that fails stops no other. */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.sojourn.*")
public final class SojournProcessor extends AbstractProcessor {
  /** Models that wait for a later round, by name since elements do not outlive theirs, and why. */
  private final Map<String, String> deferred = new TreeMap<>();

  private final Strays strays = new Strays();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    strays.notice(annotations, round);
    Set<String> models = new TreeSet<>(deferred.keySet());
    ElementFilter.typesIn(round.getElementsAnnotatedWith(Model.class))
        .forEach(type -> models.add(type.getQualifiedName().toString()));
    for (String name : models) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      if (type != null) {
        process(type, name, round.processingOver()).printTo(processingEnv.getMessager());
      }
    }
    if (round.processingOver() && !round.errorRaised()) {
      strays.report(processingEnv);
    }
    return true;
  }

  private Diagnostics process(TypeElement type, String name, boolean isLastRound) {
    Diagnostics diagnostics = new Diagnostics();
    Spot spot = Spot.of(type);
    String missing = deferred.remove(name);
    if (isLastRound && missing != null) {
      diagnostics.report(spot, Problem.UNRESOLVED, type.getSimpleName(), missing);
      return diagnostics;
    }
    try {
      ModelDecl model = new ModelReader(processingEnv, type, diagnostics).read();
      strays.usedBy(model);
      if (!diagnostics.hasErrors()) {
        ModelChecks.run(model, processingEnv.getTypeUtils(), diagnostics);
      }
      if (!diagnostics.hasErrors()) {
        new SimulatorWriter(model, processingEnv).write();
      }
    } catch (Unresolved e) {
      deferred.put(name, String.valueOf(e.getMessage()));
      return new Diagnostics();
    } catch (FilerException e) {
      diagnostics.report(spot, Problem.SIMULATOR_EXISTS, type.getSimpleName() + "Simulator");
    } catch (IOException | RuntimeException e) {
      String where = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      diagnostics.report(spot, Problem.INTERNAL_ERROR, type.getSimpleName(), e + where);
    }
    return diagnostics;
  }
}
