package dev.sojourn.processor.lower;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import dev.sojourn.Entity;
import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.SpeedFactor;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.LifecycleDecl;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.Stamp;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.CarrierSpec;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.ModelScheme;
import dev.sojourn.processor.scheme.ModelScheme.Feature;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.ProcessSpec;
import dev.sojourn.processor.scheme.Submodel;
import dev.sojourn.processor.scheme.Tick;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Lowers one model. Members go in their order of construction, which is that of the tables. */
public final class Lowering {
  /** The classes of java.lang that generated code may name. */
  private static final List<String> JAVA_LANG =
      List.of(
          "Byte Class Double Enum Exception Integer Long Object Override Short String SuppressWarnings System Throwable"
              .split(" "));

  final ModelDecl model;
  final Types types;
  final Elements elements;
  final Set<Flow> flows = new LinkedHashSet<>();
  private final List<SourceRow> sources = new ArrayList<>();
  private final List<StateRow> states = new ArrayList<>();

  public Lowering(ModelDecl model, ProcessingEnvironment environment) {
    this.model = model;
    types = environment.getTypeUtils();
    elements = environment.getElementUtils();
  }

  public ModelScheme lower() {
    Submodel root = lower(model.root());
    Set<Feature> features = features();
    return new ModelScheme(
        ClassName.get(model.packageName(), model.simulatorName()),
        model.defaults(),
        root,
        LoopLowering.choose(root, features, !model.entities().isEmpty()),
        lifetimes(),
        carriers(),
        model.regeneration(),
        List.copyOf(sources),
        List.copyOf(states),
        List.copyOf(flows),
        model.root().tree().flatMap(scope -> scope.unlisted.stream().map(scope::nameOf)).toList(),
        stamps(),
        model.root().tree().flatMap(Lowering::namedTypes).toList(),
        shadowed(),
        Set.copyOf(features));
  }

  /** Enters a row in the source table. */
  SourceRow add(SourceRow row) {
    sources.add(row);
    return row;
  }

  /** Enters a row in the state table. */
  StateRow add(StateRow row) {
    states.add(row);
    return row;
  }

  boolean hasLocalEvents() {
    return model.sources().stream().anyMatch(source -> source.attrs().has("writes"));
  }

  boolean isA(TypeMirror type, TypeMirror above) {
    return types.isSubtype(types.erasure(type), types.erasure(above));
  }

  private Submodel lower(Scope scope) {
    VariableLowering variables = new VariableLowering(this, scope.asOwner());
    return new Submodel(
        scope.asOwner(),
        List.copyOf(scope.params),
        scope.parts.stream().map(this::lower).toList(),
        scope.sources.stream().map(source -> new SourceLowering(this, source).lower()).toList(),
        scope.stations.stream()
            .sorted(Comparator.comparing(StationDecl::isResource))
            .map(station -> new StationLowering(this, station).lower())
            .toList(),
        scope.places.stream().map(variables::place).toList(),
        scope.lifecycles.stream().map(this::process).toList(),
        scope.states.stream().map(variables::state).toList(),
        scope.levels.stream().map(variables::level).toList(),
        scope.thresholds.stream().map(variables::threshold).toList(),
        List.copyOf(scope.filled),
        scope.ticks.stream().map(tick -> new Tick(tick.call(), add(tick.row()))).toList(),
        List.copyOf(scope.onStart),
        List.copyOf(scope.onEnd),
        List.copyOf(scope.metrics));
  }

  private ProcessSpec process(LifecycleDecl lifecycle) {
    Owner owner = lifecycle.scope().asOwner();
    EntityDecl entity = lifecycle.entity();
    SourceRow row =
        new SourceRow(
            owner.nameOf(lifecycle.name()),
            SourceKind.PROCESS,
            SourceLaw.Implied.HOLDS,
            Condition.HOLDING,
            List.of(SpeedFactor.Slowdown.SUSPENDED),
            new Routine(Routine.Action.RESUME));
    return new ProcessSpec(
        owner,
        lifecycle.name(),
        new EntityClass(entity.name(), entity.type()),
        lifecycle.call(),
        lifecycle.isDaemon(),
        lifecycle.isAbstract() ? null : add(row));
  }

  private Set<Feature> features() {
    List<Scope> scopes = model.root().tree().toList();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      boolean isUsed =
          switch (feature) {
            case LEVELS -> scopes.stream().anyMatch(scope -> !scope.levels.isEmpty());
            case PROCESSES -> scopes.stream().anyMatch(Scope::hasProcesses);
            case START_HANDLERS -> scopes.stream().anyMatch(scope -> !scope.onStart.isEmpty());
            case LOCAL_EVENTS -> hasLocalEvents();
            case EXPERIMENTS -> sees("dev.sojourn.Experiment");
            case COMMAND_LINE -> sees("dev.sojourn.internal.cli.Main");
          };
      if (isUsed) {
        features.add(feature);
      }
    }
    return features;
  }

  private List<String> shadowed() {
    String prefix = model.packageName().isEmpty() ? "" : model.packageName() + ".";
    return JAVA_LANG.stream().filter(name -> sees(prefix + name)).toList();
  }

  /** A named module sees only what it requires, whatever else is on the paths. */
  private boolean sees(String name) {
    ModuleElement module = elements.getModuleOf(model.root().element());
    boolean isNamed = module != null && !module.isUnnamed();
    return (isNamed ? elements.getTypeElement(module, name) : elements.getTypeElement(name))
        != null;
  }

  /** One for each entity class, wherever in the model it is declared. */
  private List<EntityClass> lifetimes() {
    List<EntityDecl> entities = model.entities();
    Map<TypeElement, EntityClass> lifetimes = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    model.root().sources.stream().filter(s -> !s.isClass()).forEach(s -> names.add(s.name()));
    for (EntityDecl entity : entities) {
      TypeElement type = entity.element();
      String qualified = type.getQualifiedName().toString();
      boolean isOnlyASupertype =
          type.getModifiers().contains(Modifier.ABSTRACT)
              || (qualified.equals(Entity.class.getName()) && entities.size() > 1);
      if (!isOnlyASupertype && !lifetimes.containsKey(type)) {
        String name = names.add(entity.name()) ? entity.name() : qualified;
        lifetimes.put(type, new EntityClass(name, entity.type()));
      }
    }
    return List.copyOf(lifetimes.values());
  }

  private List<CarrierSpec> carriers() {
    NameAllocator names = new NameAllocator();
    Set<TypeElement> seen = new HashSet<>();
    return model.entities().stream()
        .filter(entity -> EntityClass.isPlain(entity.type()) && seen.add(entity.element()))
        .map(
            entity ->
                new CarrierSpec(
                    names.newName(entity.name(), entity.element()),
                    entity.type(),
                    entity.scope().priorities.get(entity)))
        .toList();
  }

  private List<Map.Entry<String, String>> stamps() {
    TypeElement own = Stamp.topLevel(model.root().element());
    return model.classes().stream()
        .map(Stamp::topLevel)
        .distinct()
        .filter(top -> !top.equals(own))
        .map(Stamp::of)
        .filter(stamp -> !stamp.digest().isEmpty())
        .sorted(Comparator.comparing(Stamp::className))
        .map(stamp -> Map.entry(stamp.className(), stamp.digest()))
        .toList();
  }

  private static Stream<TypeMirror> namedTypes(Scope scope) {
    List<TypeMirror> named = new ArrayList<>(List.of(scope.type()));
    scope.entities.forEach(entity -> named.add(entity.type()));
    scope.states.forEach(state -> named.add(state.type()));
    scope.params.forEach(param -> named.add(param.type()));
    scope.sources.forEach(source -> source.columns.forEach(column -> named.add(column.type())));
    return named.stream();
  }
}
