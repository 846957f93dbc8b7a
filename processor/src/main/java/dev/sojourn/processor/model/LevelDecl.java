package dev.sojourn.processor.model;

import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Variable;
import org.jspecify.annotations.Nullable;

/** A continuous variable, or an array of them. */
public final class LevelDecl {
  public final Variable variable;
  public final Attrs attrs;

  /** Null until methods are read, and after an error. */
  public @Nullable Call rate;

  public LevelDecl(Variable variable, Attrs attrs) {
    this.variable = variable;
    this.attrs = attrs;
  }
}
