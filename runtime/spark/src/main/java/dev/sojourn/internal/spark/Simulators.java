package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.fault.BadInput;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

/** Finds a generated simulator by its name, or by its model's. */
final class Simulators {
  private Simulators() {}

  static Experiments experiment(String name, ClassLoader loader) {
    String problem =
        "no class is named \""
            + name
            + "\"; give the simulator's name with its package, and list its jar in --jars";
    for (String candidate : List.of(name, name + "Simulator")) {
      try {
        Method factory = Class.forName(candidate, false, loader).getMethod("experiment");
        if (Modifier.isStatic(factory.getModifiers())
            && factory.invoke(null) instanceof Experiments experiment) {
          return experiment;
        }
        problem = notSimulator(candidate);
      } catch (ClassNotFoundException e) {
        // The other name may be there.
      } catch (ReflectiveOperationException e) {
        problem = notSimulator(candidate);
      } catch (LinkageError e) {
        throw new BadInput(
            candidate
                + " cannot be loaded ("
                + e
                + "); compile it with this sojourn.jar, for the Java that runs Spark, and list"
                + " every jar it needs in --jars");
      }
    }
    throw new BadInput(problem);
  }

  private static String notSimulator(String name) {
    return name
        + " is not a simulator; name the class that the processor writes for a @Model, such as"
        + " MultiplexerSimulator, and put it in the jar";
  }
}
