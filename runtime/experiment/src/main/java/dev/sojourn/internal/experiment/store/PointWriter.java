package dev.sojourn.internal.experiment.store;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Effect;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.RareStages;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes a point for the journal, bit for bit. {@link PointReader} follows the same order. */
final class PointWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);

  private interface Part<T> {
    void write(T value) throws IOException;
  }

  private PointWriter() {}

  static byte[] bytes(PointResult point) throws IOException {
    PointWriter writer = new PointWriter();
    writer.point(point);
    return writer.bytes.toByteArray();
  }

  private void point(PointResult point) throws IOException {
    out.writeInt(point.index);
    out.writeLong(point.events);
    out.writeLong(point.replications);
    numbers(point.seconds, point.warmup, point.until);
    out.writeBoolean(point.precisionMet);
    map(point.params, this::text);
    map(point.metrics, this::estimate);
    list(point.warnings, this::text);
    map(point.differences, this::estimate);
    list(point.effects, this::effect);
    map(point.histograms, this::bins);
    map(point.transients, this::windows);
    text(point.curves.deciding);
    map(point.curves.histograms, this::bins);
    list(List.copyOf(point.curves.whole), this::text);
    map(point.curves.trajectories, this::windows);
    map(point.curves.running, this::steps);
    map(point.curves.deletion, this::steps);
    if (point.curves.stages != null) {
      stages(point.curves.stages);
    }
  }

  private void stages(RareStages rare) throws IOException {
    text(rare.metric());
    text(rare.importance());
    text(rare.method());
    list(
        rare.stages(),
        stage -> numbers(stage.threshold(), stage.trials(), stage.crossings(), stage.share()));
  }

  private void effect(Effect effect) throws IOException {
    text(effect.metric());
    text(effect.parameter());
    estimate(effect.slope(), effect.from(), effect.to());
    estimate(effect.elasticity());
  }

  private void bins(List<Bin> bins) throws IOException {
    list(bins, bin -> estimate(bin.share(), bin.from(), bin.to()));
  }

  private void windows(List<Window> windows) throws IOException {
    list(windows, window -> estimate(window.estimate(), window.from(), window.to()));
  }

  private void steps(List<Curves.Step> steps) throws IOException {
    list(steps, step -> estimate(step.estimate(), step.at()));
  }

  private void estimate(Estimate estimate, double... before) throws IOException {
    numbers(before);
    numbers(estimate.mean(), estimate.halfWidth());
    out.writeLong(estimate.n());
    map(estimate.details(), out::writeDouble);
  }

  private void numbers(double... numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private void text(String text) throws IOException {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(encoded.length);
    out.write(encoded);
  }

  private <T> void list(Collection<T> items, Part<T> part) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      part.write(item);
    }
  }

  private <T> void map(Map<String, T> items, Part<T> part) throws IOException {
    list(
        items.entrySet(),
        item -> {
          text(item.getKey());
          part.write(item.getValue());
        });
  }
}
