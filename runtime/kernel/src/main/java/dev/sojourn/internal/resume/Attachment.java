package dev.sojourn.internal.resume;

import java.util.concurrent.atomic.AtomicReference;

/** A value that is set on a class, and that does not keep the class from being unloaded. */
final class Attachment<T> extends ClassValue<AtomicReference<T>> {
  @Override
  protected AtomicReference<T> computeValue(Class<?> type) {
    return new AtomicReference<>();
  }
}
