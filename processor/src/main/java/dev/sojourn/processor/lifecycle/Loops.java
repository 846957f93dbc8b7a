package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.Iterator;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Takes apart the loops that wait. */
final class Loops {
  private final Frame frame;
  private final Flow flow;
  private final Statements statements;
  private final Expressions expressions;
  private final Block head = new Block();
  private final Block turn = new Block();
  private final Block again = new Block();
  private final Block after = new Block();

  Loops(Frame frame) {
    this.frame = frame;
    flow = frame.flow;
    statements = new Statements(frame);
    expressions = new Expressions(frame);
  }

  void split(StatementTree tree) {
    head.purpose = "The loop at line " + frame.unit.line(frame.unit.start(tree)) + ".";
    if (tree instanceof WhileLoopTree loop) {
      test(loop.getCondition());
      repeat(loop, loop.getStatement());
      flow.goTo(head);
    } else if (tree instanceof DoWhileLoopTree loop) {
      test(null);
      repeat(loop, loop.getStatement());
      expressions.branch(loop.getCondition(), head, after);
    } else if (tree instanceof ForLoopTree loop) {
      loop.getInitializer().forEach(this::step);
      test(loop.getCondition());
      repeat(loop, loop.getStatement());
      loop.getUpdate().forEach(this::step);
      flow.goTo(head);
    } else {
      EnhancedForLoopTree loop = (EnhancedForLoopTree) tree;
      range(loop);
      repeat(loop, loop.getStatement());
      flow.goTo(head);
    }
    flow.enter(after);
  }

  /** These have no semicolon of their own, so they cannot be copied as statements. */
  private void step(StatementTree statement) {
    if (statement instanceof VariableTree variable) {
      statements.declare(variable);
    } else {
      expressions.perform(((ExpressionStatementTree) statement).getExpression());
    }
  }

  private void test(@Nullable ExpressionTree condition) {
    flow.passTo(head);
    if (condition != null) {
      expressions.branch(condition, turn, after);
      flow.enter(turn);
    }
  }

  private void repeat(Tree loop, StatementTree body) {
    frame.jumps.inLoop(loop, after, again, () -> statements.lower(body));
    flow.passTo(again);
  }

  private void range(EnhancedForLoopTree loop) {
    ExpressionTree range = loop.getExpression();
    Local local = frame.body.declared(loop.getVariable());
    TypeMirror whole = frame.body.typer().rough(range);
    String mark = frame.mark(range);
    CodeBlock more;
    CodeBlock element;
    if (whole == null || whole instanceof ArrayType) {
      CodeBlock array = frame.field(range, frame.body.typer().exact(range), local.name() + "Array");
      CodeBlock index = frame.layout.field(TypeName.INT, local.name() + "Index");
      expressions.assign(array, range);
      flow.add("$L = 0;", index);
      more = CodeBlock.of("$L$L < $L.length", mark, index, array);
      element = CodeBlock.of("$L[$L++]", array, index);
    } else {
      TypeName any =
          ParameterizedTypeName.get(
              ClassName.get(Iterator.class), WildcardTypeName.subtypeOf(Object.class));
      CodeBlock iterator = frame.layout.field(any, local.name() + "Iterator");
      flow.add("$L = ($L).iterator();", iterator, expressions.value(range));
      more = CodeBlock.of("$L$L.hasNext()", mark, iterator);
      element = converted(CodeBlock.of("$L.next()", iterator), frame.typeName(local));
    }
    flow.passTo(head);
    flow.branch(more, turn, after);
    flow.enter(turn);
    flow.add("$L$L = $L;", mark, frame.hoist(local), element);
  }

  /** A number may have to be widened after it is unboxed, which a cast from Object does not do. */
  private static CodeBlock converted(CodeBlock element, TypeName type) {
    return type.isPrimitive() && !type.equals(TypeName.BOOLEAN) && !type.equals(TypeName.CHAR)
        ? CodeBlock.of("number($L).$LValue()", element, type.toString())
        : CodeBlock.of("($T) $L", type, element);
  }
}
