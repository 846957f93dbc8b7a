package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.kernel.Dependencies;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.SourceDecl.Access;

/** Tells the kernel what a source reads and writes. */
final class AccessCode {
  private static final CodeBlock ALL = CodeBlock.of("$T.ALL", Dependencies.class);

  private final Writing out;
  private final SourceDecl source;

  AccessCode(Writing out, SourceDecl source) {
    this.out = out;
    this.source = source;
  }

  /** For the runner, whose {@code field} holds the source or its family. */
  CodeBlock reads(String field) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("dependencies().declare($L)", field);
    for (Access read : source.reads) {
      Object offset = read.isWhole() ? ALL : read.offset();
      code.addStatement("dependencies().reads($L, $L, $L)", state(read), offset, field);
    }
    return code.build();
  }

  /** For the end of the event routine. */
  CodeBlock writes() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Access write : source.writes) {
      Object index = "ownIndex" + (write.offset() == 0 ? "" : " + " + write.offset());
      if (write.isWhole()) {
        index = write.state().isArray() ? ALL : 0;
      }
      code.addStatement("dependencies().wrote($L, $L)", state(write), index);
    }
    return code.addStatement("dependencies().wroteNothingElse()").build();
  }

  private String state(Access access) {
    return StateWriter.field(out, source.scope(), access.state());
  }
}
