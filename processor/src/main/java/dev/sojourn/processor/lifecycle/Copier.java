package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Copies code that has no wait left in it, so that it means the same inside the state machine. */
final class Copier {
  private final Frame frame;
  private final Body body;
  private final Unit unit;
  private final Splice splice;
  private final Set<Local> declaredHere = new HashSet<>();
  private int limit;

  /** The statement before which a lambda's copies are made; null for the whole of the code. */
  private @Nullable Tree statement;

  private @Nullable Tree whole;
  private int lambdas;

  Copier(Frame frame) {
    this(frame, -1);
  }

  /** {@code limit} is where the statements that are copied together end. */
  Copier(Frame frame, int limit) {
    this.frame = frame;
    this.limit = limit;
    body = frame.body;
    unit = frame.unit;
    splice = new Splice(frame);
  }

  CodeBlock copy(Tree tree) {
    whole = tree;
    limit = Math.max(limit, unit.end(tree));
    scan(tree);
    return splice.apply(tree);
  }

  private void scan(Tree tree) {
    CodeBlock ready = frame.evaluated.remove(tree);
    if (ready != null) {
      splice.replace(tree, ready);
    } else if (tree instanceof AnnotationTree) {
      splice.replace(tree, CodeBlock.of(""));
    } else if (tree instanceof LiteralTree literal
        && unit.text.startsWith("\"\"\"", unit.start(tree))) {
      splice.replace(
          tree, CodeBlock.of("$L", body.lookup.elements.getConstantExpression(literal.getValue())));
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      scanName(tree);
    } else if (tree instanceof MethodInvocationTree call) {
      scanCall(call);
    } else if (tree instanceof NewClassTree creation) {
      scanCreation(creation);
    } else if (tree instanceof InstanceOfTree test) {
      scanTest(test);
    } else if (Nodes.isJump(tree) && frame.jumps.escapes(tree)) {
      scanEscape(tree);
    } else {
      scanChildren(tree);
    }
  }

  private void scanChildren(Tree tree) {
    if (tree instanceof VariableTree variable) {
      declaredHere.add(body.declared(variable));
    }
    int nesting = tree instanceof LambdaExpressionTree ? 1 : 0;
    Set<Tree> listed = Set.copyOf(Nodes.statements(tree));
    Tree around = statement;
    lambdas += nesting;
    for (Tree child : Nodes.children(tree)) {
      statement = lambdas == 0 && listed.contains(child) ? child : around;
      scan(child);
    }
    lambdas -= nesting;
    statement = around;
  }

  private void scanName(Tree name) {
    References references = new References(frame);
    if (references.isEnumLabel(name)) {
      return;
    }
    Local local = body.locals.get(name);
    CodeBlock code = local == null ? references.name(name) : local(name, local);
    if (code != null) {
      splice.replace(name, code);
    } else {
      scanChildren(name);
    }
  }

  /** A lambda captures a value, and a field may have changed by the time that it runs. */
  private @Nullable CodeBlock local(Tree use, Local local) {
    CodeBlock home = declaredHere.contains(local) ? null : frame.homes.get(local);
    if (home == null || lambdas == 0 || Constants.holds(body, local)) {
      return home;
    }
    if (local.isAssignedIn(Objects.requireNonNull(statement == null ? whole : statement), unit)) {
      throw unit.obstacle(
          use,
          "%s is assigned and captured in one statement",
          "assign it in a statement of its own");
    }
    String copy = frame.layout.copyOf(local.name());
    if (statement == null) {
      frame.flow.add("var $L = $L;", copy, home);
    } else {
      splice.insert(unit.start(statement), CodeBlock.of("var $L = $L; ", copy, home));
    }
    return CodeBlock.of("$L", copy);
  }

  private void scanCall(MethodInvocationTree call) {
    References references = new References(frame);
    references.requireUsable(call);
    ExpressionTree receiver = Nodes.qualifier(call.getMethodSelect());
    if (receiver == null) {
      splice.replace(call.getMethodSelect(), references.method(call));
    } else {
      scan(receiver);
    }
    call.getTypeArguments().forEach(this::scan);
    call.getArguments().forEach(this::scan);
  }

  private void scanCreation(NewClassTree creation) {
    Tree name = creation.getIdentifier();
    Tree raw = name instanceof ParameterizedTypeTree generic ? generic.getType() : name;
    TypeElement made = body.classes.get(raw);
    if (creation.getEnclosingExpression() != null) {
      scan(creation.getEnclosingExpression());
    } else if (made != null && Lookup.isInner(made)) {
      CodeBlock outer = new References(frame).outerOf(creation, made);
      splice.replace(
          unit.start(creation),
          unit.end(raw),
          CodeBlock.of("$L.new $L", outer, made.getSimpleName()));
    } else {
      scan(raw);
    }
    if (name instanceof ParameterizedTypeTree generic) {
      generic.getTypeArguments().forEach(this::scan);
    }
    creation.getArguments().forEach(this::scan);
  }

  /** A binding that is used beyond this code is saved as soon as its pattern has matched. */
  private void scanTest(InstanceOfTree test) {
    List<VariableTree> bindings =
        test.getPattern() == null ? List.of() : Nodes.bindings(test.getPattern());
    List<Local> lasting =
        bindings.stream().map(body::declared).filter(local -> local.lastUse >= limit).toList();
    if (!lasting.isEmpty()) {
      splice.insert(unit.start(test), CodeBlock.of("("));
    }
    scanChildren(test);
    for (Local local : lasting) {
      splice.insert(
          unit.end(test), CodeBlock.of(" && kept($L = $L)", frame.hoist(local), local.name()));
    }
    if (!lasting.isEmpty()) {
      splice.insert(unit.end(test), CodeBlock.of(")"));
    }
  }

  private void scanEscape(Tree jump) {
    Block next = frame.flow.mention(frame.jumps.destination(jump));
    ExpressionTree value = Nodes.carried(jump);
    if (value == null) {
      splice.replace(jump, CodeBlock.of("return $L;", next));
      return;
    }
    splice.replace(
        unit.start(jump), unit.start(value), CodeBlock.of("{ $L = ", frame.jumps.resultOf(jump)));
    scan(value);
    splice.replace(unit.end(value), unit.end(jump), CodeBlock.of("; return $L; }", next));
  }
}
