package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.station.Delays;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.StationSpec;
import dev.sojourn.processor.scheme.StationSpec.ClassService;
import dev.sojourn.processor.scheme.StationSpec.DrawnRow;
import javax.lang.model.element.Modifier;

/** The methods of a station that tell entity classes apart: for laws, and for metrics. */
final class ClassCode {
  private final WriteContext out;
  private final StationSpec station;
  private final ClockDraft clock;

  ClassCode(WriteContext out, StationSpec station, ClockDraft clock) {
    this.out = out;
    this.station = station;
    this.clock = clock;
  }

  void addWork() {
    MethodSpec.Builder work = method(Modifier.PROTECTED, TypeName.DOUBLE, "work");
    MethodSpec.Builder lawOf = method(Modifier.PUBLIC, ClassName.get(Law.class), "lawOf");
    for (ClassService own : station.classLaws()) {
      String delays = addLaw(own);
      work.addCode(
          ifA(
              own.entity(),
              CodeBlock.of("$L(($T) entity)", delays, out.entities.type(own.entity().type()))));
      lawOf.addCode(ifA(own.entity(), CodeBlock.of("$L.law()", delays)));
    }
    DrawnRow common = station.service();
    if (common == null) {
      work.addStatement("throw noLawFor(entity)");
    } else {
      work.addStatement("return $L", LawCode.draw(out, common.law(), clock, "sampler", "service"));
    }
    clock.type.addMethod(work.build());
    if (!station.classLaws().isEmpty()) {
      clock.type.addMethod(lawOf.addStatement("return law()").build());
    }
  }

  void addClassOf() {
    if (!station.classes().isEmpty()) {
      MethodSpec.Builder classOf = method(Modifier.PROTECTED, TypeName.INT, "classOf");
      for (EntityClass entity : station.narrowFirst()) {
        classOf.addCode(ifA(entity, CodeBlock.of("$L", station.classes().indexOf(entity))));
      }
      clock.type.addMethod(classOf.addStatement("return -1").build());
    }
  }

  /** Adds a field with the law of one class, and a method of the same name that draws from it. */
  private String addLaw(ClassService own) {
    String name = own.entity().name();
    String field = "timeOf" + name.replace('.', '_');
    LawSpec law = own.time().law();
    CodeBlock path = CodeBlock.of("$L.detail($S)", LawCode.path(law, station.home()), name);
    clock.field(
        Delays.class,
        field,
        CodeBlock.of(
            "new $T($L,$W$L.settings().dist($L.drawn()))",
            Delays.class,
            path,
            path,
            out.names.row(own.time().row())));
    clock.type.addMethod(
        MethodSpec.methodBuilder(field)
            .addModifiers(Modifier.PRIVATE)
            .returns(double.class)
            .addParameter(out.entities.type(own.entity().type()), "entity")
            .addStatement(
                "return $L.checked($L)",
                field,
                LawCode.draw(out, law, clock, field + ".sampler", field))
            .build());
    return field;
  }

  private CodeBlock ifA(EntityClass entity, CodeBlock result) {
    return Code.when(out.entities.is(entity.type()), Code.statement("return $L", result));
  }

  private MethodSpec.Builder method(Modifier access, TypeName returns, String name) {
    return Code.override(access, returns, name)
        .addParameter(out.entities.type(station.entityType()), "entity");
  }
}
