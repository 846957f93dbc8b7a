package dev.sojourn.processor.read;

import dev.sojourn.Discipline;
import dev.sojourn.WhenFull;
import dev.sojourn.internal.station.Policy;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.LifecycleDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the lifecycles and the rules of resources, once all sources are known. */
final class LifecycleReader {
  private final ReadContext in;

  LifecycleReader(ReadContext in) {
    this.in = in;
  }

  void read(Scope root) {
    List<SourceDecl> sources = root.tree().flatMap(scope -> scope.sources.stream()).toList();
    root.tree().flatMap(scope -> scope.entities.stream()).forEach(entity -> read(entity, sources));
    List<EntityDecl> processes =
        root.tree().flatMap(scope -> scope.lifecycles.stream()).map(LifecycleDecl::entity).toList();
    for (StationDecl station : root.tree().flatMap(scope -> scope.stations.stream()).toList()) {
      if (station.isResource()) {
        readResource(station);
        new TrafficReader(in, root).addProcesses(station, processes);
      }
    }
  }

  private void read(EntityDecl entity, List<SourceDecl> sources) {
    List<ExecutableElement> methods =
        in.members(entity.element()).methods.stream()
            .filter(method -> ReadContext.annotations(method).contains("Lifecycle"))
            .toList();
    if (methods.isEmpty()) {
      return;
    }
    ExecutableElement method = methods.get(0);
    SourcePosition spot = SourcePosition.of(method);
    Object name = method.getSimpleName();
    if (EntityClass.isPlain(entity.type())) {
      in.report(spot, Problem.NEEDS_ENTITY, "a @Lifecycle", entity.name(), entity.name());
    } else if (methods.size() > 1) {
      ExecutableElement second = methods.get(1);
      in.report(
          SourcePosition.of(second),
          Problem.TWO_LIFECYCLES,
          entity.name(),
          name,
          second.getSimpleName());
    } else if (method.getModifiers().contains(Modifier.STATIC)) {
      in.report(
          spot, Problem.BAD_MODIFIER, name, "static", "remove static, since it runs on the entity");
    } else if (method.getReturnType().getKind() != TypeKind.VOID) {
      String returned = ReadContext.simpleName(method.getReturnType());
      in.report(spot, Problem.BAD_RETURN, name + "()", returned, "a lifecycle", "void");
    } else {
      boolean hasIndex = entity.scope().isIndexed();
      for (SourceDecl source : sources) {
        TypeMirror made = source.entityType();
        hasIndex |= made != null && source.isFamily() && in.areRelated(made, entity.type());
        if (made != null
            && !source.route.isExit()
            && ReadContext.element(made).equals(entity.element())) {
          in.report(source.attrs().spot("to"), Problem.ROUTED_PROCESS, entity.name(), name);
        }
      }
      Role role = Role.of("a lifecycle", Role.Returns.ANYTHING, hasIndex);
      Call call = new CallReader(in).bind(method, entity.scope(), entity.type(), role, spot);
      if (call != null) {
        entity.scope().lifecycles.add(new LifecycleDecl(entity, call));
      }
    }
  }

  private void readResource(StationDecl resource) {
    Attrs queue = in.attrs(resource.holder().field(), "Queue", resource.scope());

    if (queue == null) {
      return;
    }
    Discipline rule = queue.choice("discipline", Discipline.class);
    resource.rule = rule;
    if (!Policy.of(rule).suitsResource()) {
      String choices =
          "FIFO, LIFO, RANDOM, PRIORITY or PREEMPTIVE, since a resource never knows how long it will be held";
      in.report(queue.spot("discipline"), Problem.BAD_VALUE, "discipline", rule, choices);
    }
    if (queue.choice("whenFull", WhenFull.class) != WhenFull.DROP) {
      String fix = "DROP for a resource; leave out capacity to let every process wait";
      in.report(queue.spot("whenFull"), Problem.BAD_VALUE, "whenFull", WhenFull.BLOCK, fix);
    }
    resource.patience = new LawAttributeReader(in).call(queue, "patience", null);
  }
}
