package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Takes apart a try that waits. The runtime sends an exception to its routine's handler. */
final class Tries {
  private static final CodeBlock CAUGHT = CodeBlock.of("caught()");

  private final Frame frame;
  private final Flow flow;
  private final Statements statements;
  private final Block done = new Block();

  Tries(Frame frame) {
    this.frame = frame;
    flow = frame.flow;
    statements = new Statements(frame);
  }

  void split(TryTree tree) {
    if (!tree.getResources().isEmpty()) {
      throw frame.unit.obstacle(
          tree, "there is a wait inside a try with resources", "close them in a finally block");
    }
    BlockTree cleanup = tree.getFinallyBlock();
    if (cleanup == null) {
      attempt(tree);
      flow.enter(done);
      return;
    }
    Block outer = flow.handler;
    Block failed = handler(cleanup);
    frame.jumps.guardedBy(
        cleanup,
        () -> {
          flow.handler = failed;
          attempt(tree);
        });
    flow.handler = outer;
    flow.enter(failed);
    CodeBlock thrown = frame.layout.field(ClassName.get(Throwable.class), "thrown");
    flow.add("$L = $L;", thrown, CAUGHT);
    statements.lower(cleanup);
    flow.raise(thrown);
    flow.enter(done);
    statements.lower(cleanup);
  }

  private void attempt(TryTree tree) {
    Block outer = flow.handler;
    Block catches = tree.getCatches().isEmpty() ? null : handler(tree.getCatches().get(0));
    flow.handler = catches == null ? outer : catches;
    flow.passTo(new Block());
    statements.lower(tree.getBlock());
    flow.goTo(done);
    flow.handler = outer;
    if (catches != null) {
      flow.enter(catches);
      tree.getCatches().forEach(this::offer);
      flow.raise(CAUGHT);
    }
  }

  private void offer(CatchTree clause) {
    Tree declared = clause.getParameter().getType();
    List<? extends Tree> names =
        declared instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(declared);
    Block yes = new Block();
    Block no = new Block();
    Typer typer = frame.body.typer();
    flow.branch(
        names.stream()
            .map(
                name ->
                    CodeBlock.of(
                        "$L instanceof $T", CAUGHT, frame.typeName(name, typer.exact(name))))
            .collect(CodeBlock.joining(" || ")),
        yes,
        no);
    flow.enter(yes);
    Local local = frame.body.declared(clause.getParameter());
    if (local.lastUse >= 0) {
      TypeName type = frame.typeName(declared, common(declared, names));
      CodeBlock field = frame.layout.field(type, local.name());
      frame.homes.put(local, field);
      flow.add("$L = ($T) $L;", field, type, CAUGHT);
    }
    statements.lower(clause.getBlock());
    flow.goTo(done);
    flow.enter(no);
  }

  /** The nearest class above all the alternatives, if they share nothing more than that. */
  private TypeMirror common(Tree declared, List<? extends Tree> names) {
    Types types = frame.body.lookup.types;
    List<TypeMirror> all =
        names.stream().map(name -> Objects.requireNonNull(frame.body.typer().exact(name))).toList();
    TypeElement at = Lookup.classOf(all.get(0));
    while (at != null) {
      TypeMirror candidate = at.asType();
      if (all.stream().allMatch(type -> types.isSubtype(type, candidate))) {
        return candidate;
      }
      at = at.getInterfaces().isEmpty() ? Lookup.classOf(at.getSuperclass()) : null;
    }
    throw frame.unit.obstacle(
        declared, "the type of %s is not plain to see", "write one catch for each");
  }

  private Block handler(Tree at) {
    Block block = new Block();
    block.purpose = "An exception comes to line " + frame.unit.line(frame.unit.start(at)) + ".";
    return block;
  }
}
