package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** Takes apart a switch that waits. Java's own switch still picks the case. */
final class Switches {
  private final Frame frame;
  private final Flow flow;

  Switches(Frame frame) {
    this.frame = frame;
    flow = frame.flow;
  }

  /** For a switch expression, {@code result} is the field that gets its value. */
  void split(Tree tree, CodeBlock result) {
    frame.jumps.leavable(
        tree,
        result,
        after -> {
          List<? extends CaseTree> cases = Nodes.cases(tree);
          List<Block> entries = select(Nodes.selector(tree), cases, after);
          for (int i = 0; i < cases.size(); i++) {
            flow.passTo(entries.get(i));
            lower(cases.get(i), result, after);
          }
        });
  }

  private List<Block> select(ExpressionTree selector, List<? extends CaseTree> cases, Block after) {
    CodeBlock value = new Expressions(frame).value(selector);
    List<Block> entries = new ArrayList<>();
    List<CodeBlock> labels = new ArrayList<>();
    List<Block> labelled = new ArrayList<>();
    Block otherwise = after;
    for (CaseTree branch : cases) {
      Block entry = new Block();
      entries.add(entry);
      if (frame.unit.text.startsWith("default", frame.unit.start(branch))) {
        otherwise = entry;
      } else {
        labels.add(label(branch));
        labelled.add(entry);
      }
    }
    labelled.add(otherwise);
    flow.select(value, labels, labelled);
    return entries;
  }

  private CodeBlock label(CaseTree branch) {
    List<? extends ExpressionTree> constants = branch.getExpressions();
    if (constants.isEmpty()
        || constants.stream().anyMatch(label -> label.getKind() == Tree.Kind.NULL_LITERAL)) {
      throw frame.unit.obstacle(
          branch, "a switch that waits has a pattern or null as a case", "use if and instanceof");
    }
    return constants.stream()
        .map(label -> new Copier(frame).copy(label))
        .collect(CodeBlock.joining(", "));
  }

  private void lower(CaseTree branch, CodeBlock result, Block after) {
    if (branch.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      new Statements(frame).lowerAll(branch.getStatements());
      return;
    }
    if (branch.getBody() instanceof StatementTree statement) {
      new Statements(frame).lower(statement);
    } else {
      new Expressions(frame).assign(result, (ExpressionTree) branch.getBody());
    }
    flow.goTo(after);
  }
}
