package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.station.Delays;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.LawSpec;
import dev.sojourn.processor.model.StationDecl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The methods of a general station that tell entity classes apart: for laws, and for metrics. */
final class ClassCode {
  private final Writing out;
  private final StationDecl station;
  private final ClockDraft clock;
  private final List<EntityDecl> measured;

  ClassCode(Writing out, StationDecl station, ClockDraft clock) {
    this.out = out;
    this.station = station;
    this.clock = clock;
    measured = station.classes.size() > 1 ? station.classes : List.of();
  }

  /** The call that declares the classes with metrics of their own. */
  CodeBlock names() {
    CodeBlock names =
        measured.stream()
            .map(entity -> CodeBlock.of("$S", name(entity.type())))
            .collect(CodeBlock.joining(",$W"));
    return measured.isEmpty() ? names : CodeBlock.of("$Z.classes($L)", names);
  }

  void addMethods() {
    MethodSpec.Builder work = method(Modifier.PROTECTED, TypeName.DOUBLE, "work");
    MethodSpec.Builder lawOf = method(Modifier.PUBLIC, ClassName.get(Law.class), "lawOf");
    for (StationDecl.ClassLaw own : station.classLaws) {
      String delays = addLaw(own);
      work.addCode(ifA(own.type(), CodeBlock.of("$L(($T) entity)", delays, own.type())));
      lawOf.addCode(ifA(own.type(), CodeBlock.of("$L.law()", delays)));
    }
    LawSpec law = station.service;
    if (law == null) {
      work.addStatement("throw noLawFor(entity)");
    } else {
      work.addStatement("return $L", LawCode.draw(out, law, clock, "sampler", "service"));
    }
    clock.type.addMethod(work.build());
    if (!station.classLaws.isEmpty()) {
      clock.type.addMethod(lawOf.addStatement("return law()").build());
    }
    addClassOf();
  }

  /** Adds a field with the law of one class, and a method of the same name that draws from it. */
  private String addLaw(StationDecl.ClassLaw own) {
    String name = name(own.type());
    String field = "timeOf" + name.replace('.', '_');
    CodeBlock path = CodeBlock.of("$L.detail($S)", LawCode.path(own.law(), station.owner()), name);
    CodeBlock law = LawCode.dist(own.law(), path + ".settings()");
    clock.field(Delays.class, field, CodeBlock.of("new $T($L,$W$L)", Delays.class, path, law));
    CodeBlock draw = LawCode.draw(out, own.law(), clock, field + ".sampler", field);
    clock.type.addMethod(
        MethodSpec.methodBuilder(field)
            .addModifiers(Modifier.PRIVATE)
            .returns(double.class)
            .addParameter(TypeName.get(own.type()), "entity")
            .addStatement("return $L.checked($L)", field, draw)
            .build());
    return field;
  }

  void addClassOf() {
    if (measured.isEmpty()) {
      return;
    }
    MethodSpec.Builder classOf = method(Modifier.PROTECTED, TypeName.INT, "classOf");
    List<EntityDecl> narrowFirst = new ArrayList<>(measured);
    narrowFirst.sort(
        Comparator.comparing(
            entity -> measured.stream().filter(other -> isA(other, entity)).count()));
    narrowFirst.forEach(
        entity ->
            classOf.addCode(ifA(entity.type(), CodeBlock.of("$L", measured.indexOf(entity)))));
    clock.type.addMethod(classOf.addStatement("return -1").build());
  }

  private boolean isA(EntityDecl entity, EntityDecl above) {
    return out.types.isSubtype(out.types.erasure(entity.type()), out.types.erasure(above.type()));
  }

  /** The simple name of a class, unless another at the station shares it. */
  private String name(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    boolean isShared =
        station.classes.stream()
            .anyMatch(
                other ->
                    !other.element().equals(element)
                        && element.getSimpleName().contentEquals(other.name()));
    return (isShared ? element.getQualifiedName() : element.getSimpleName()).toString();
  }

  private CodeBlock ifA(TypeMirror type, CodeBlock result) {
    return Code.when(
        CodeBlock.of("entity instanceof $T", out.erased(type)),
        Code.statement("return $L", result));
  }

  private MethodSpec.Builder method(Modifier access, TypeName returns, String name) {
    return Code.override(access, returns, name)
        .addParameter(TypeName.get(station.entityType()), "entity");
  }
}
