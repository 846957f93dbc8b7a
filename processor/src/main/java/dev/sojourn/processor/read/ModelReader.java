package dev.sojourn.processor.read;

import dev.sojourn.Mode;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.Holder;
import java.util.List;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reads one model class: first all that has a name, then all that refers to names. */
public final class ModelReader {
  private final ReadContext in;
  private final TypeElement type;

  public ModelReader(ProcessingEnvironment environment, TypeElement type, Diagnostics diagnostics) {
    in = new ReadContext(environment, type, diagnostics);
    this.type = type;
  }

  /** The classes of stations that a source's class names. */
  public List<TypeElement> namedStations() {
    Scope alone = new Scope((DeclaredType) type.asType(), false);
    return StationClassReader.named(in, type, alone).stream()
        .map(name -> StationClassReader.find(in, name, type))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether a source's class is a model, given that no other model has it. */
  public boolean standsAlone() {
    boolean isTop = type.getNestingKind() == NestingKind.TOP_LEVEL;
    return ReadContext.declaresStation(type)
        || (isTop && EntityClass.isPlain(type.asType()) && !in.isStation(type.asType()))
        || ((isTop || isInPlainClass()) && !namedStations().isEmpty());
  }

  /** A class with annotated members may be a part, which some other compilation will use. */
  private boolean isInPlainClass() {
    return ReadContext.owner(type).getEnclosedElements().stream()
        .allMatch(
            member -> member instanceof TypeElement || ReadContext.annotations(member).isEmpty());
  }

  /** The model, which is whole only if no error was reported. */
  public ModelDecl read() {
    List<String> annotations = ReadContext.annotations(type);
    boolean isSource =
        annotations.contains("Source")
            && (!annotations.contains("Model")
                || ReadContext.declaresStation(type)
                || !namedStations().isEmpty());
    Scope root = new Scope((DeclaredType) type.asType(), !isSource);
    Attrs given = in.attrs(type, "Model", root);
    Attrs model = given != null ? given : Attrs.defaults(type, in.api("Model"), root);
    TimeScaleReader.read(in, model);
    Defaults defaults = defaults(model);
    if (!isPlainClass(root)) {
      return new ModelDecl(in.packageName(), root, defaults, null);
    }
    new FieldReader(in).read(root);
    new EntityReader(in).read(root);
    for (Scope scope : root.tree().toList()) {
      readExit(scope);
      scope.stations.forEach(new StationReader(in)::read);
      new SourceReader(in).read(scope);
      new MethodReader(in).read(scope);
    }
    new HandlerReader(in).read(root);
    new TrafficReader(in, root).read();
    new LifecycleReader(in).read(root);
    if (!in.diagnostics.hasErrors()) {
      new OversightReader(in).read(root);
    }
    Role regeneration = Role.pure("a regeneration test", Role.Returns.BOOLEAN, false);
    return new ModelDecl(
        in.packageName(),
        root,
        defaults,
        new CallReader(in).named(model, "regeneration", regeneration));
  }

  private boolean isPlainClass(Scope root) {
    SourcePosition spot = SourcePosition.of(type);
    String fault = null;
    if (type.getKind() != ElementKind.CLASS) {
      fault = "is not a class";
    } else if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      fault = "is abstract";
    } else if (!type.getTypeParameters().isEmpty()) {
      fault = "has type parameters";
    } else if (FieldReader.isInner(type)) {
      fault = "is nested but not static";
    } else if ((root.asOwner().hasObject() && !EntityClass.isPlain(type.asType()))
        || in.asApi(type.asType(), "Station") != null) {
      fault = "extends " + ReadContext.simpleName(type.getSuperclass());
    }
    if (fault != null) {
      in.report(spot, Problem.MODEL_CLASS, type.getSimpleName(), fault);
      return false;
    }
    if (!in.requireNameable(type.asType(), spot)) {
      return false;
    }
    if (!root.asOwner().hasObject()) {
      return true;
    }
    in.allowOnly(type, root, "a model class", "Model");
    if (FieldReader.plainConstructor(in, type) == null) {
      String fix = "give it one that takes nothing and throws nothing, and use @Param for values";
      in.report(spot, Problem.NO_CONSTRUCTOR, type.getSimpleName(), fix);
    }
    return true;
  }

  private Defaults defaults(Attrs model) {
    double until = model.number("until");
    double warmup = model.number("warmup");
    double step = model.number("step");
    boolean stepping = model.choice("mode", Mode.class) == Mode.STEP;
    require(model, "until", until >= 0, "0 or more");
    require(model, "warmup", warmup >= 0, "0 or more");
    if (warmup > 0 && until >= 0) {
      require(model, "warmup", warmup < until, "below until, which is " + Words.number(until));
    }
    require(model, "step", !model.has("step") || (step > 0 && Double.isFinite(step)), "above 0");
    if (stepping && !model.has("step")) {
      in.report(model.spot("mode"), Problem.MISSING_ATTRIBUTE, "Mode.STEP", "a step");
    }
    return new Defaults(
        until,
        warmup,
        (int) in.atLeast(model, "replications", 1),
        step,
        stepping,
        model.flag("terminating"),
        in.time);
  }

  private void require(Attrs model, String name, boolean holds, String rule) {
    if (!holds) {
      in.report(model.spot(name), Problem.BAD_VALUE, name, Words.number(model.number(name)), rule);
    }
  }

  private void readExit(Scope scope) {
    Holder holder = scope.holder();
    Scope parent = scope.parent();
    Attrs part = holder == null || parent == null ? null : in.attrs(holder.field(), "Part", parent);
    if (part != null && part.has("exit") && !part.string("exit").equals(TargetReader.EXIT)) {
      scope.exit =
          new TargetReader(in)
              .single(
                  part.string("exit"), part.scope("exit"), scope.isIndexed(), part.spot("exit"));
    }
  }
}
