package dev.sojourn.internal.experiment.optimize;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One candidate: a place in each dimension. */
final class Design {
  private final int[] places;

  Design(int... places) {
    this.places = places.clone();
  }

  int at(int dimension) {
    return places[dimension];
  }

  int[] places() {
    return places.clone();
  }

  Design with(int dimension, int place) {
    Design moved = new Design(places);
    moved.places[dimension] = place;
    return moved;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design && Arrays.equals(places, design.places);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(places);
  }

  @Override
  public String toString() {
    return Arrays.toString(places);
  }
}
