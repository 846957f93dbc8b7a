package dev.sojourn.processor.check;

import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.model.ModelDecl;
import javax.lang.model.util.Types;

/** Runs the checks on a model whose declarations are all sound. */
public final class ModelChecks {
  private ModelChecks() {}

  public static void run(ModelDecl model, Types types, Diagnostics diagnostics) {
    model.root().tree().forEach(scope -> new NameChecks(diagnostics).check(scope));
    new FlowChecks(model, types, diagnostics).check();
    new StationChecks(model, types, diagnostics).check();
    // The flows of a model that is wired wrongly mean nothing.
    if (!diagnostics.hasErrors()) {
      new LoadCheck(model, types, diagnostics).check();
    }
  }
}
