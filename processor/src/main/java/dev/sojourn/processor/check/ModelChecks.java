package dev.sojourn.processor.check;

import com.sun.source.util.Trees;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.syntax.Syntax;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;

/** Runs the checks on a model whose declarations are all sound. */
public final class ModelChecks {
  private ModelChecks() {}

  /** {@code compiled} has the top-level classes whose source is at hand. */
  public static void run(
      ModelDecl model,
      ProcessingEnvironment environment,
      List<TypeElement> compiled,
      Diagnostics diagnostics) {
    Types types = environment.getTypeUtils();
    Trees trees = Syntax.trees(environment);
    if (trees != null) {
      new FillChecks(model, trees, compiled, diagnostics).check();
    }
    model.root().tree().forEach(scope -> new NameChecks(diagnostics).check(scope));
    new FlowChecks(model, types, diagnostics).check();
    new StationChecks(model, types, diagnostics).check();
    // The flows of a model that is wired wrongly mean nothing.
    if (!diagnostics.hasErrors()) {
      new LoadCheck(model, types, diagnostics).check();
    }
  }
}
