package dev.sojourn.internal.station;

import dev.sojourn.internal.random.Stream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line in which everyone has the same chance of being next. */
final class RandomLine implements LineOrder {
  private final RequestSet waiting;
  private final Stream stream;
  private int chosen = Request.NONE;

  RandomLine(RequestTable requests, Stream stream) {
    waiting = new RequestSet(requests);
    this.stream = stream;
  }

  @Override
  public void add(Request request) {
    waiting.add(request);
    chosen = Request.NONE;
  }

  @Override
  public @Nullable Request first() {
    if (waiting.size() == 0) {
      return null;
    }
    if (chosen == Request.NONE) {
      chosen = waiting.size() == 1 ? 0 : stream.pick(waiting.size());
    }
    return waiting.get(chosen);
  }

  @Override
  public void remove(Request request) {
    waiting.remove(request);
    chosen = Request.NONE;
  }

  @Override
  public List<Request> toList() {
    return waiting.byArrival();
  }
}
