package dev.sojourn.internal.experiment;

import static dev.sojourn.internal.experiment.OptionChecks.check;

import dev.sojourn.Experiment;
import dev.sojourn.internal.data.DataReader;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.param.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An experiment's calls that set parameters, and make the points of a sweep. */
interface Sweeping extends Experiment {
  Plan plan();

  @Override
  default Experiment set(String name, Object value) {
    plan().settings.put(name, Values.text(value));
    return this;
  }

  @Override
  default Experiment sweep(String name, double... values) {
    return sweep(name, Arrays.stream(values).boxed().toList());
  }

  @Override
  default Experiment sweep(String name, List<?> values) {
    List<String> texts = new ArrayList<>();
    for (Object value : values) {
      texts.add(Values.text(value));
    }
    check(() -> plan().sweep.add(name, texts));
    return this;
  }

  @Override
  default Experiment sweep(String name, String values) {
    check(() -> plan().sweep.add(name, Lists.sweep(name, values)));
    return this;
  }

  @Override
  default Experiment scenario(Map<String, ?> settings) {
    Map<String, String> texts = new TreeMap<>();
    settings.forEach((name, value) -> texts.put(name, Values.text(value)));
    check(() -> plan().sweep.addScenario(texts));
    return this;
  }

  @Override
  default Experiment scenarios(Path file) {
    return scenarios(file.toString());
  }

  /** The same for a name that may end in reading options. */
  default Experiment scenarios(String file) {
    plan().otherFiles.put(Path.of(file.split("\\?", -1)[0]), "the table of scenarios");
    check(
        () -> {
          DataReader reader = new DataReader(Storage.LOCAL);
          reader.table(file).forEach(plan().sweep::addRow);
          plan().notices.addAll(reader.notices());
        });
    return this;
  }
}
