package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import java.util.Objects;

/** The checks on a route that have to wait for run time. */
public final class Routes {
  private Routes() {}

  /** One element of an array whose length is a parameter. */
  public static <T> T at(T[] array, int index, String name) {
    if (index < 0 || index >= array.length) {
      throw new BadInput(
          "a route leads to "
              + name
              + "["
              + index
              + "], but "
              + name
              + ".copies is "
              + array.length
              + "; indices run from 0 to copies - 1");
    }
    return array[index];
  }

  /** The weights in force for a route with as many ways as {@code declared} has. */
  public static double[] weights(ComponentPath path, double... declared) {
    double[] weights = Objects.requireNonNull(path.settings().numbers("weights", declared));
    double sum = 0;
    for (double weight : weights) {
      if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
        throw new BadInput(
            path.nameOf("weights")
                + " has "
                + Words.number(weight)
                + ", but a weight must be finite and 0 or more");
      }
      sum += weight;
    }
    if (weights.length != declared.length || sum == 0) {
      throw new BadInput(
          path.nameOf("weights")
              + " has "
              + weights.length
              + " values that add up to "
              + Words.number(sum)
              + "; give "
              + declared.length
              + ", one for each way, not all 0");
    }
    return weights;
  }

  /** The node of a station that a method returned, whose type the compiler could not vouch for. */
  public static <E extends AbstractEntity> StationNode<E> checked(Handle station, E job) {
    StationNode<E> node = Handles.station(station);
    requireTaken(node, job);
    return node;
  }

  static void requireTaken(StationNode<?> node, AbstractEntity job) {
    if (!node.takes().isInstance(job)) {
      throw new ModelFault(
          Entities.describe(job)
              + " was routed to "
              + node.name()
              + ", which takes only "
              + node.takes().getSimpleName()
              + "; route it elsewhere, or widen the station's type");
    }
  }
}
