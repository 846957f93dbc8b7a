package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Small pieces of Java. */
final class Code {
  /**
   * HotSpot never compiles a method above 8,000 bytes, and this many statements stay well below.
   */
  private static final int STATEMENTS_PER_METHOD = 48;

  /** In place of a path: the copy that {@link #forEach} has come to. */
  static final String LOOP = "i";

  private Code() {}

  static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }

  static CodeBlock block(CodeBlock head, CodeBlock body) {
    return CodeBlock.builder().beginControlFlow("$L", head).add(body).endControlFlow().build();
  }

  static CodeBlock when(CodeBlock condition, CodeBlock body) {
    return block(CodeBlock.of("if ($L)", condition), body);
  }

  static CodeBlock either(CodeBlock condition, CodeBlock then, CodeBlock otherwise) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(then)
        .nextControlFlow("else")
        .add(otherwise)
        .endControlFlow()
        .build();
  }

  /** A loop of {@code i} over the indices of an array. */
  static CodeBlock forEach(Object array, CodeBlock body) {
    return block(CodeBlock.of("for (int i = 0; i < $L.length; i++)", array), body);
  }

  static CodeBlock all(List<CodeBlock> statements) {
    return CodeBlock.join(statements, "");
  }

  static CodeBlock number(double value) {
    if (Double.isNaN(value)) {
      return CodeBlock.of("$T.NaN", Double.class);
    }
    if (Double.isInfinite(value)) {
      return CodeBlock.of("$T.$L_INFINITY", Double.class, value > 0 ? "POSITIVE" : "NEGATIVE");
    }
    return CodeBlock.of("$L", Double.toString(value));
  }

  static CodeBlock whole(long value) {
    if (value == Long.MAX_VALUE || value == Integer.MAX_VALUE) {
      return CodeBlock.of("$T.MAX_VALUE", value == Long.MAX_VALUE ? Long.class : Integer.class);
    }
    return CodeBlock.of("$L", value + (value == (int) value ? "" : "L"));
  }

  static CodeBlock strings(List<String> items) {
    return CodeBlock.of(
        "$T.of($L)",
        List.class,
        items.stream().map(item -> CodeBlock.of("$S", item)).collect(CodeBlock.joining(",$W")));
  }

  static MethodSpec.Builder override(Modifier access, TypeName returns, String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(access)
        .returns(returns);
  }

  /** An override without parameters that returns one expression. */
  static MethodSpec getter(Modifier access, TypeName returns, String name, Object value) {
    return override(access, returns, name).addStatement("return $L", value).build();
  }

  /**
   * The body for some statements: themselves, or if they are many, calls to numbered methods that
   * are added to {@code owner}.
   */
  static CodeBlock body(TypeSpec.Builder owner, String name, List<CodeBlock> statements) {
    if (statements.size() <= STATEMENTS_PER_METHOD) {
      return all(statements);
    }
    CodeBlock.Builder calls = CodeBlock.builder();
    for (int from = 0; from < statements.size(); from += STATEMENTS_PER_METHOD) {
      String piece = name + (from / STATEMENTS_PER_METHOD + 1);
      int to = Math.min(statements.size(), from + STATEMENTS_PER_METHOD);
      owner.addMethod(
          MethodSpec.methodBuilder(piece)
              .addModifiers(Modifier.PRIVATE)
              .addCode(all(statements.subList(from, to)))
              .build());
      calls.addStatement("$L()", piece);
    }
    return calls.build();
  }

  /** The index of a path. Inside a clock or a level, "path" is its own. */
  static String index(String path) {
    return path.equals(LOOP) ? "i" : path.equals("path") ? "ownIndex" : path + ".index()";
  }
}
