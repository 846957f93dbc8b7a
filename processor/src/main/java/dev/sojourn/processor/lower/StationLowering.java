package dev.sojourn.processor.lower;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.internal.station.QueueRules;
import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.table.MethodName;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.Routine.Action;
import dev.sojourn.internal.table.SourceGuard;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.SpeedFactor;
import dev.sojourn.internal.table.StateKind;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.internal.table.Timetable;
import dev.sojourn.internal.table.ValueSet;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.Handler;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.HandlerSpec;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.PathStep;
import dev.sojourn.processor.scheme.QueueSpec;
import dev.sojourn.processor.scheme.StationSpec;
import dev.sojourn.processor.scheme.StationSpec.ClassService;
import dev.sojourn.processor.scheme.StationSpec.DrawnRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers a station or a resource to its sources and its row of the state table. */
final class StationLowering {
  private final Lowering whole;
  private final StationDecl station;

  StationLowering(Lowering whole, StationDecl station) {
    this.whole = whole;
    this.station = station;
  }

  StationSpec lower() {
    QueueSpec queue = queue();
    List<ClassService> classLaws = station.classLaws.stream().map(this::classService).toList();
    DrawnRow service =
        station.service == null ? null : service("", station.service, Condition.BUSY);
    DrawnRow patience =
        drawn(".patience", SourceKind.PATIENCE, station.patience, Condition.WAITING, Action.RENEGE);
    DrawnRow uptime =
        drawn(".breakdown", SourceKind.BREAKDOWN, station.uptime, Condition.UP, Action.BREAK_DOWN);
    DrawnRow downtime =
        drawn(".repair", SourceKind.BREAKDOWN, station.downtime, Condition.DOWN, Action.REPAIR);
    addOtherRows(queue);
    List<EntityClass> classes =
        station.classes.size() < 2
            ? List.of()
            : station.classes.stream().map(entity -> named(entity.type())).toList();

    return new StationSpec(
        station.scope().asOwner(),
        station.owner().asOwner(),
        station.holder(),
        station.entityType(),
        queue,
        service,
        classLaws,
        patience,
        uptime,
        downtime,
        station.speed,
        station.orderBy,
        station.balk,
        classes,
        classes.stream()
            .sorted(
                Comparator.comparing(
                    above ->
                        classes.stream().filter(c -> whole.isA(c.type(), above.type())).count()))
            .toList(),
        Stream.of(QueueEvent.values())
            .flatMap(event -> whole.model.handlers(station, event).stream())
            .map(this::handler)
            .toList(),
        station.isResource()
            ? null
            : new RouteLowering(whole, station.fullName(), station.owner())
                .lower(station.route, station.entityType()),
        !station.isResource() && (queue.splits() || hasUncheckedRoute()));
  }

  private QueueSpec queue() {
    return new QueueSpec(
        station.servers,
        station.capacity,
        station.rule,
        station.has("whenFull")
            ? given(
                "whenFull",
                QueueRules.Full.DROP,
                (a, name) -> a.choice(name, QueueRules.Full.class))
            : null,
        given(
            "preemption",
            QueueRules.Fate.RESUME,
            (a, name) -> a.choice(name, QueueRules.Fate.class)),
        station.is("preemptOnShrink"),
        given("shifts", "", Attrs::string),
        given("quantum", 1.0, Attrs::number),
        given("batch", 1, Attrs::integer),
        given("timeout", Double.NaN, Attrs::number),
        station.is("join"),
        station.is("split"),
        station.is("merge"),
        station.giving("failsWhileClosed") != null && !station.is("failsWhileClosed"),
        station.mayBeBlocked && !station.route.makesCopies());
  }

  private <T> T given(String attribute, T byDefault, BiFunction<Attrs, String, T> value) {
    Attrs attrs = station.giving(attribute);
    return attrs == null ? byDefault : value.apply(attrs, attribute);
  }

  private void addOtherRows(QueueSpec queue) {
    if (!queue.shifts().isEmpty()) {
      add(
          ".shifts",
          SourceKind.SCHEDULE,
          new Timetable(queue.shifts()),
          Condition.ALWAYS,
          Action.SET_SERVERS);
    }
    if (!Double.isNaN(queue.timeout())) {
      LawText law = new LawText("const(value=" + Words.number(queue.timeout()) + ")");
      add(".timeout", SourceKind.PATIENCE, law, Condition.BATCHING, Action.ALLOW_BATCH);
    }
    double most =
        station.capacity == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : station.capacity;
    StateKind kind = station.isResource() ? StateKind.RESOURCE : StateKind.STATION;
    whole.add(new StateRow(station.fullName(), kind, new ValueSet.Between(0, most)));
  }

  private ClassService classService(StationDecl.ClassLaw own) {
    DrawnRow time = service("." + own.name(), own.law(), new SourceGuard.Serving(own.name()));
    return new ClassService(named(own.type()), time);
  }

  private DrawnRow service(String detail, LawSpec law, SourceGuard guard) {
    List<SpeedFactor> speed = new ArrayList<>();
    if (station.speed != null) {
      speed.add(new MethodName(station.speed.name()));
    }
    if (station.policy().shares() && station.policy().preempts()) {
      speed.add(SpeedFactor.Slowdown.SHARED_BY_RANK);
    } else if (station.policy().shares()) {
      speed.add(SpeedFactor.Slowdown.SHARED);
    } else if (station.policy().preempts()) {
      speed.add(SpeedFactor.Slowdown.PREEMPTED);
    }
    return new DrawnRow(
        law,
        whole.add(
            new SourceRow(
                station.fullName() + detail,
                SourceKind.SERVICE,
                law.text(),
                guard,
                List.copyOf(speed),
                station.route.after(Action.DEPART, ""))));
  }

  private @Nullable DrawnRow drawn(
      String detail, SourceKind kind, @Nullable LawSpec law, Condition guard, Action action) {
    return law == null ? null : new DrawnRow(law, add(detail, kind, law.text(), guard, action));
  }

  private SourceRow add(
      String detail, SourceKind kind, SourceLaw law, Condition guard, Action action) {
    return whole.add(
        new SourceRow(
            station.fullName() + detail, kind, law, guard, List.of(), new Routine(action)));
  }

  private HandlerSpec handler(Handler handler) {
    TypeMirror wanted = handler.call().entityType();
    Destination named = handler.named();
    return new HandlerSpec(
        handler.event(),
        handler.call(),
        wanted == null || ModelDecl.takes(whole.types, wanted, station.entityType())
            ? null
            : wanted,
        named == null
            ? List.of()
            : named.steps().stream().filter(s -> s.index() == PathStep.Index.FIXED).toList());
  }

  /** A class goes by its simple name, unless another at the station shares it. */
  private EntityClass named(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    boolean isShared =
        station.classes.stream()
            .anyMatch(
                other ->
                    !other.element().equals(element)
                        && element.getSimpleName().contentEquals(other.name()));
    return new EntityClass(
        (isShared ? element.getQualifiedName() : element.getSimpleName()).toString(), type);
  }

  private boolean hasUncheckedRoute() {
    return whole.model.stations().stream()
            .anyMatch(s -> RouteLowering.isUnchecked(whole, s.route, s.entityType()))
        || whole.model.sources().stream()
            .anyMatch(s -> RouteLowering.isUnchecked(whole, s.route, s.entityType()));
  }
}
