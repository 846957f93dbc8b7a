package dev.sojourn.processor.scheme;

import com.palantir.javapoet.ClassName;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to write one simulator.
 *
 * @param lifetimes the entity classes that have a lifetime metric
 * @param unlistedFields those that could hold state outside the state table
 * @param stamps the digest of each class in another file, by its name
 * @param types the user's types, whose names generated classes must not take
 * @param shadowed the names in java.lang that a class of the model's package hides
 */
public record ModelScheme(
    ClassName simulator,
    Defaults defaults,
    Submodel root,
    EventLoop loop,
    List<EntityClass> lifetimes,
    List<CarrierSpec> carriers,
    @Nullable Call regeneration,
    List<SourceRow> sources,
    List<StateRow> states,
    List<Flow> flows,
    List<String> unlistedFields,
    List<Map.Entry<String, String>> stamps,
    List<TypeMirror> types,
    List<String> shadowed,
    Set<Feature> features) {
  /** What costs code or time, and so is left out of a model that does not use it. */
  public enum Feature {
    LEVELS,
    PROCESSES,
    START_HANDLERS,
    /** Some source declares its writes, so that not every event may change everything. */
    LOCAL_EVENTS,
    /** Experiments are on the class path, and not the kernel alone. */
    EXPERIMENTS,
    /** The command line is on the class path. */
    COMMAND_LINE
  }

  public String name() {
    return root.owner().element().getSimpleName().toString();
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }
}
