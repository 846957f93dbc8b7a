package dev.sojourn.internal.resume;

import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.Map;

/**
 * The service that makes lifecycles resumable. The kernel asks for it where javac left no image.
 * All names are internal ones.
 */
public interface ProcessTransformer {
  /**
   * The images of generated process types, by type. One that fails is left out.
   *
   * @param callers classes that may use the simulator
   */
  Map<String, ProcessImage> transformAll(
      Collection<String> processTypes, Collection<String> callers, ClassFiles files);

  /** An image with the form of one entity class. The seeds are classes that it may meet. */
  ProcessImage transformEntity(
      String processType, String entity, Collection<String> seeds, ClassFiles files);

  /**
   * An image whose one form names the frame class of a {@link LateCall}. It has no form if the call
   * cannot wait.
   */
  ProcessImage transformCall(
      String processType, Executable called, Collection<String> seeds, ClassFiles files);
}
