package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** Takes apart the statements that wait, and copies the others whole. */
final class Statements {
  private static final CodeBlock NO_RESULT = CodeBlock.of("");

  private final Frame frame;
  private final Flow flow;
  private final Expressions expressions;

  Statements(Frame frame) {
    this.frame = frame;
    flow = frame.flow;
    expressions = new Expressions(frame);
  }

  void lowerMethod(CodeBlock result) {
    MethodTree method = (MethodTree) frame.body.tree;
    frame.jumps.leavable(method, result, after -> lower(method.getBody()));
  }

  void lower(StatementTree statement) {
    lowerAll(statement instanceof BlockTree block ? block.getStatements() : List.of(statement));
  }

  void lowerAll(List<? extends StatementTree> statements) {
    List<StatementTree> run = new ArrayList<>();
    for (StatementTree statement : statements) {
      if (frame.waitsIn(statement) || Nodes.isJump(statement) || statement instanceof ThrowTree) {
        copy(run);
        run.clear();
        split(statement);
      } else {
        run.add(statement);
      }
    }
    copy(run);
  }

  /** Gives a local a field, since it is used beyond a wait. */
  void declare(VariableTree variable) {
    Local local = frame.body.declared(variable);
    ExpressionTree value = variable.getInitializer();
    if (value != null && Constants.holds(frame.body, local)) {
      frame.homes.put(
          local, CodeBlock.of("(($T) ($L))", frame.typeName(local), expressions.value(value)));
    } else if (value instanceof NewArrayTree array && array.getType() == null) {
      CodeBlock field = frame.hoist(local);
      TypeMirror type = frame.body.lookup.types.erasure(frame.body.typer().of(local));
      flow.add("$L = new $T $L;", field, type, expressions.value(value));
    } else if (value != null) {
      expressions.assign(frame.hoist(local), value);
    } else {
      frame.hoist(local);
    }
  }

  /** Copies statements that do not wait. A local that is used only among them stays a local. */
  private void copy(List<StatementTree> run) {
    if (run.isEmpty()) {
      return;
    }
    StatementTree last = run.get(run.size() - 1);
    int end = frame.unit.end(last);
    boolean declares =
        run.stream().anyMatch(s -> staysLocal(s, end) || !Nodes.bindings(s).isEmpty());
    // Whatever follows would be an error after a statement that Java knows cannot complete.
    String opening = !surelyCompletes(last) ? "if (true) {$>" : declares ? "{$>" : "";
    if (!opening.isEmpty()) {
      flow.add(opening);
    }
    for (StatementTree statement : run) {
      Copier copier = new Copier(frame, end);
      if (!(statement instanceof VariableTree variable)) {
        flow.add("$L", copier.copy(statement));
      } else if (staysLocal(variable, end)) {
        copyLocal(variable, copier);
      } else {
        declare(variable);
      }
    }
    if (!opening.isEmpty()) {
      flow.add("$<}");
    }
  }

  /** Its text may be shared with other variables of one declaration, so it is written anew. */
  private void copyLocal(VariableTree variable, Copier copier) {
    Local local = frame.body.declared(variable);
    CodeBlock type =
        variable.getType() == null
            ? CodeBlock.of("var")
            : CodeBlock.of("$T", frame.typeName(local));
    ExpressionTree value = variable.getInitializer();
    CodeBlock initializer =
        value == null ? CodeBlock.of("") : CodeBlock.of(" = $L", copier.copy(value));
    flow.add("$L$L $L$L;", local.isFinal() ? "final " : "", type, local.name(), initializer);
  }

  private boolean staysLocal(StatementTree statement, int end) {
    return statement instanceof VariableTree variable
        && frame.body.declared(variable).lastUse < end;
  }

  private static boolean surelyCompletes(StatementTree statement) {
    return switch (statement.getKind()) {
      case EXPRESSION_STATEMENT, VARIABLE, ENHANCED_FOR_LOOP, ASSERT, EMPTY_STATEMENT -> true;
      case BLOCK -> Nodes.statements(statement).stream().allMatch(Statements::surelyCompletes);
      case IF ->
          ((IfTree) statement).getElseStatement() == null
              || surelyCompletes(((IfTree) statement).getElseStatement());
      default -> false;
    };
  }

  private void split(StatementTree statement) {
    switch (statement.getKind()) {
      case BLOCK -> lower(statement);
      case VARIABLE -> declare((VariableTree) statement);
      case EXPRESSION_STATEMENT ->
          expressions.perform(((ExpressionStatementTree) statement).getExpression());
      case IF -> splitIf((IfTree) statement);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP ->
          new Loops(frame).split(statement);
      case SWITCH -> new Switches(frame).split(statement, NO_RESULT);
      case TRY -> new Tries(frame).split((TryTree) statement);
      case LABELED_STATEMENT ->
          frame.jumps.leavable(
              statement,
              NO_RESULT,
              after -> lower(((LabeledStatementTree) statement).getStatement()));
      case THROW -> flow.raise(expressions.value(((ThrowTree) statement).getExpression()));
      case BREAK, CONTINUE, RETURN, YIELD -> jump(statement);
      default ->
          throw frame.unit.obstacle(
              statement, "there is a wait inside %s", "move the wait out of it");
    }
  }

  private void splitIf(IfTree statement) {
    StatementTree otherwise = statement.getElseStatement();
    expressions.either(
        statement.getCondition(),
        () -> lower(statement.getThenStatement()),
        () -> lowerAll(otherwise == null ? List.of() : List.of(otherwise)));
  }

  private void jump(StatementTree jump) {
    ExpressionTree value = Nodes.carried(jump);
    if (value != null) {
      expressions.assign(frame.jumps.resultOf(jump), value);
    }
    flow.goTo(frame.jumps.destination(jump));
  }
}
