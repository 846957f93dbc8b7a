package dev.sojourn.internal.experiment.store;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Effect;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.RareStages;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link PointWriter} wrote. */
final class PointReader {
  private final DataInputStream in;

  private interface Part<T> {
    T read() throws IOException;
  }

  private PointReader(byte[] bytes) {
    in = new DataInputStream(new ByteArrayInputStream(bytes));
  }

  static PointResult read(byte[] bytes) throws IOException {
    return new PointReader(bytes).point();
  }

  private PointResult point() throws IOException {
    PointResult point = new PointResult();
    point.index = in.readInt();
    point.events = in.readLong();
    point.replications = in.readLong();
    point.seconds = in.readDouble();
    point.warmup = in.readDouble();
    point.until = in.readDouble();
    point.precisionMet = in.readBoolean();
    point.params.putAll(map(this::text));
    point.metrics.putAll(map(this::estimate));
    point.warnings.addAll(list(this::text));
    point.differences.putAll(map(this::estimate));
    point.effects.addAll(list(this::effect));
    point.histograms.putAll(map(this::bins));
    point.transients.putAll(map(this::windows));
    point.curves.deciding = text();
    point.curves.histograms.putAll(map(this::bins));
    point.curves.whole.addAll(list(this::text));
    point.curves.trajectories.putAll(map(this::windows));
    point.curves.running.putAll(map(this::steps));
    point.curves.deletion.putAll(map(this::steps));
    if (in.available() > 0) {
      point.curves.stages = new RareStages(text(), text(), text(), list(this::stage));
    }
    return point;
  }

  private RareStages.Stage stage() throws IOException {
    return new RareStages.Stage(
        in.readDouble(), (int) in.readDouble(), in.readDouble(), in.readDouble());
  }

  private Effect effect() throws IOException {
    return new Effect(text(), text(), in.readDouble(), in.readDouble(), estimate(), estimate());
  }

  private List<Bin> bins() throws IOException {
    return list(() -> new Bin(in.readDouble(), in.readDouble(), estimate()));
  }

  private List<Window> windows() throws IOException {
    return list(() -> new Window(in.readDouble(), in.readDouble(), estimate()));
  }

  private List<Curves.Step> steps() throws IOException {
    return list(() -> new Curves.Step(in.readDouble(), estimate()));
  }

  private Estimate estimate() throws IOException {
    return new Estimate(in.readDouble(), in.readDouble(), in.readLong(), map(in::readDouble));
  }

  private String text() throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }

  private <T> List<T> list(Part<T> part) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(part.read());
    }
    return List.copyOf(items);
  }

  private <T> Map<String, T> map(Part<T> part) throws IOException {
    Map<String, T> items = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.put(text(), part.read());
    }
    return items.isEmpty() ? Map.of() : Collections.unmodifiableMap(items);
  }
}
