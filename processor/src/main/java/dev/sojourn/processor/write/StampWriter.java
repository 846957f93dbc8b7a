package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.bind.Stamps;
import dev.sojourn.processor.model.Stamp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Both ends of the check that no class of a model has changed behind its simulator's back. */
public final class StampWriter {
  private StampWriter() {}

  /** Leaves the stamp of a top-level class beside its class file. */
  public static void leave(TypeElement type, Filer filer) throws IOException {
    Stamp stamp = Stamp.of(type);
    if (stamp.digest().isEmpty()) {
      return;
    }
    String name = Stamps.resource(stamp.className());
    try (OutputStream file =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", name, type).openOutputStream()) {
      file.write(stamp.digest().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Adds what the check needs to the tables, and returns it. A model in one class has none. */
  static CodeBlock check(Writing out, TypeSpec.Builder tables) {
    TypeElement own = Stamp.topLevel(out.model.root().element());
    List<CodeBlock> expected =
        out.model.classes().stream()
            .map(Stamp::topLevel)
            .distinct()
            .filter(top -> !top.equals(own))
            .map(Stamp::of)
            .filter(stamp -> !stamp.digest().isEmpty())
            .sorted(Comparator.comparing(Stamp::className))
            .map(s -> CodeBlock.of("\n.expect(getClass(), $S, $S)", s.className(), s.digest()))
            .toList();
    if (expected.isEmpty()) {
      return CodeBlock.of("");
    }
    tables.addField(
        FieldSpec.builder(Stamps.class, "stamps", Modifier.PRIVATE, Modifier.FINAL)
            .initializer("new $T()$>$>$L$<$<", Stamps.class, Code.all(expected))
            .build());
    return Code.statement("stamps.requireFresh(name())");
  }
}
