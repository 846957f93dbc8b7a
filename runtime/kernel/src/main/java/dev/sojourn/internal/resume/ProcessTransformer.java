package dev.sojourn.internal.resume;

/** The service that makes lifecycles resumable. The kernel asks for it if javac left no image. */
public interface ProcessTransformer {
  /** The image of a generated process type, which is given by its internal name. */
  ProcessImage transform(String processType, ClassFiles files);
}
