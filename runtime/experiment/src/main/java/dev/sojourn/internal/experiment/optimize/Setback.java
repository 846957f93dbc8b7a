package dev.sojourn.internal.experiment.optimize;

import org.jspecify.annotations.Nullable;

/**
 * Why a design takes no further part.
 *
 * @param failure what the model threw; null if the design is unstable
 */
record Setback(String why, @Nullable RuntimeException failure) {
  boolean isUnstable() {
    return failure == null;
  }
}
