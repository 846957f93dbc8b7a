package dev.sojourn.internal.bind;

import dev.sojourn.Rng;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.random.Variates;
import org.jspecify.annotations.Nullable;

/** The {@link Rng} that a model sees of any stream. */
public final class StreamRng implements DrawingRng {
  private final Stream stream;
  private final Input input;
  private @Nullable Variates variates;

  /** Draws from this stream. */
  public StreamRng(Stream stream) {
    this(stream, Input.NONE);
  }

  /** Draws from the stream that a place in a model has for one purpose. */
  public StreamRng(ComponentPath path, String purpose) {
    this(path.stream(purpose), path.input());
  }

  StreamRng(Stream stream, Variates shared) {
    this(stream, Input.NONE);
    variates = shared;
  }

  private StreamRng(Stream stream, Input input) {
    this.stream = stream;
    this.input = input;
  }

  @Override
  public Stream stream() {
    return stream;
  }

  @Override
  public Variates variates() {
    if (variates == null) {
      variates = new Variates(stream, input);
    }
    return variates.from(stream);
  }
}
