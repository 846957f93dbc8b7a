package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.export.Exporter;
import dev.sojourn.internal.experiment.measure.Endless;
import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.MeterReader;
import dev.sojourn.internal.experiment.measure.Slices;
import dev.sojourn.internal.experiment.measure.Survivors;
import dev.sojourn.internal.experiment.measure.Track;
import dev.sojourn.internal.experiment.plan.Exports;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.RareEvent;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.rare.Splitting;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.RunFailure;
import dev.sojourn.internal.meter.Meter.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One replication of a point, with its antithetic twin and the runs that it is contrasted with.
 *
 * @param variants other parameter values, to run on the same random numbers
 */
record Replicate(
    Scenario scenario,
    long index,
    double warmup,
    boolean antithetic,
    Measures measures,
    Exports exports,
    List<Scenario> variants)
    implements Task {

  @Override
  public Serializable run(Monitor monitor) {
    Exporter exporter = new Exporter(exports, index);
    try {
      return exporter.with(sample(exporter, monitor));
    } catch (Endless endless) {
      return endless.verdict();
    }
  }

  private Sample sample(Exporter exporter, Monitor monitor) {
    Sample sample = observe(scenario, measures, exporter, 0, monitor);
    if (variants.isEmpty()) {
      return sample;
    }
    List<Sample> others = new ArrayList<>();
    for (Scenario variant : variants) {
      try {
        others.add(
            observe(
                variant,
                measures.whole(),
                new Exporter(Exports.NONE, index),
                others.size() + 1,
                monitor));
      } catch (RunFailure e) {
        throw e.in("in a run made for comparison, with " + Sweep.label(variant.settings()));
      }
    }
    return sample.with(others);
  }

  private Sample observe(
      Scenario of, Measures wanted, Exporter exporter, int place, Monitor monitor) {
    int each = antithetic ? 2 : 1;
    double runs = each * (1.0 + variants.size());
    Sample sample =
        once(
            of,
            wanted,
            exporter,
            false,
            place == 0,
            part -> monitor.pulse((each * place + part) / runs));
    return antithetic
        ? sample.plus(
            once(
                of,
                wanted,
                exporter,
                true,
                false,
                part -> monitor.pulse((each * place + 1 + part) / runs)))
        : sample;
  }

  private Sample once(
      Scenario of,
      Measures wanted,
      Exporter exporter,
      boolean mirrored,
      boolean watched,
      Monitor monitor) {
    Replication replication = of.build(index, warmup, mirrored);
    replication.onPulse(
        () -> {
          monitor.pulse(replication.kernel().now() / of.until());
          Endless.check(of, replication);
        });
    Endless.check(of, replication);
    MeterReader reader = new MeterReader(replication, wanted, true);
    exporter.listen(replication, mirrored);
    Sample sample = of.run(replication, watched, run -> measure(run, reader, wanted, of.until()));
    RareEvent rare = of.rare();
    if (rare != null) {
      sample =
          sample.with(
              rare.metric(), Splitting.repeat(of, rare, index, warmup, () -> monitor.pulse(1)));
    }
    if (exporter.wantsValues()) {
      exporter.add(sample.values());
    }
    return sample;
  }

  private Sample measure(Replication run, MeterReader reader, Measures wanted, double until) {
    Layout layout = reader.open();
    Track track = Track.of(run, reader, wanted, until);
    double[] start = reader.zero();
    Survivors warmed = new Survivors();
    if (warmup > 0) {
      if (!track.advance(warmup)) {
        run.kernel()
            .warn("a run ended before its warm-up did, and so observed nothing; lower --warmup");
      }
      warmed = Survivors.of(run, warmed);
      start = reader.read();
      reader.sketches();
    }
    double[] half = new double[0];
    Map<String, Pairs> slices = new LinkedHashMap<>();
    if (until < Clock.NEVER && !scenario.isTerminating()) {
      int count = Slices.of(index);
      int[] watched = count < Slices.COUNT ? new int[0] : layout.watched(wanted.targets());
      List<double[]> readings = new ArrayList<>(List.of(MeterReader.pick(start, watched)));
      for (int i = 1; i <= count; i++) {
        track.advance(i == count ? until : warmup + (until - warmup) * i / count);
        readings.add(reader.read(watched));
        half = i == count / 2 ? reader.read() : half;
      }
      for (int i = 0; i < watched.length; i++) {
        slices.put(layout.names().get(watched[i]), Pairs.between(readings, i));
      }
    }
    track.advance(until);
    boolean ended = run.isOver();
    double[] sums = reader.finish();
    layout = reader.layout();
    start = reader.padded(start, warmup);
    subtract(sums, start);
    if (half.length > 0) {
      half = reader.padded(half, (warmup + until) / 2);
      subtract(half, start);
    }
    reader.judgeTotals(sums);
    Map<String, Sketch> sketches = reader.sketches();
    for (int i = 0; i < layout.names().size(); i++) {
      Kind kind = layout.kinds().get(i);
      if (kind == Kind.COUNT || kind == Kind.FINAL) {
        sums[2 * i + 1] = 1;
        if (!layout.statistics().isEmpty()
            && layout.statistics().containsKey(layout.names().get(i))) {
          sketches.computeIfAbsent(layout.names().get(i), name -> new Sketch()).add(sums[2 * i], 1);
        }
      }
    }
    return new Sample(
        layout,
        sums,
        half,
        slices,
        ended,
        sketches,
        track.windows(),
        Survivors.of(run, warmed),
        run.kernel().events(),
        run.warnings(),
        List.of(),
        null);
  }

  private static void subtract(double[] sums, double[] start) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] -= start[i];
    }
  }
}
