package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.sojourn.Store;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Tells the calls that wait from the rest, and lowers them. */
final class Calls {
  private final Frame frame;
  private final Body body;

  Calls(Frame frame) {
    this.frame = frame;
    body = frame.body;
  }

  /** Whether it calls a method of the object whose code this is. */
  static boolean isOnSelf(Body body, Tree call) {
    Tree name = Callees.nameOf(call);
    return call instanceof MethodInvocationTree
        && (Nodes.qualifier(name) instanceof IdentifierTree receiver
            ? Set.of("this", "super").contains(Nodes.name(receiver))
            : body.owner.equals(body.holders.get(name)));
  }

  /** Whether it is a wait or a helper that waits. Any other call that might wait is an obstacle. */
  boolean waits(Tree call) {
    Waits waits = frame.shared.waits();
    ExecutableElement known = known(call);
    if (isOperation(call) || (known != null && waits.inCodeOf(known))) {
      return true;
    }
    if (known != null || !waits.inCall(body, call)) {
      return false;
    }
    if (call instanceof MemberReferenceTree) {
      return true;
    }
    List<ExecutableElement> callees = body.callees().of(call);
    if (callees == null) {
      throw body.unit.obstacle(call, "%s may wait", "write out the type of what is before the dot");
    }
    throw body.unit.obstacle(
        call,
        "%s may wait",
        isOnSelf(body, call) && callees.size() > 1
            ? "give its overloads different names"
            : "wait only in the entity's own methods, called on this");
  }

  boolean isOperation(Tree call) {
    List<ExecutableElement> callees = body.callees().of(call);
    return callees != null && !callees.isEmpty() && callees.stream().allMatch(Waits::isOperation);
  }

  /** Calls a wait whose operands are ready, and goes on in a new routine. */
  void await(MethodInvocationTree call) {
    String name = Nodes.name(call.getMethodSelect());
    frame.flow.add("$L;", new Copier(frame).copy(call));
    frame.flow.await("After " + name + " at line " + body.unit.line(body.unit.start(call)) + ".");
    frame.flow.add("$Lresumed();", frame.mark(call));
  }

  /** What a wait returned, to be read before the next. */
  CodeBlock outcome(MethodInvocationTree call) {
    TypeElement holder = Objects.requireNonNull(body.typer().holder(call.getMethodSelect()));
    return body.lookup.isA(holder.asType(), Store.class)
            && Nodes.name(call.getMethodSelect()).equals("take")
        ? CodeBlock.of("(($T) item())", frame.typeName(call, body.typer().exact(call)))
        : CodeBlock.of("succeeded()");
  }

  /** Writes a helper out in place, and returns the field that has its result. */
  CodeBlock inline(MethodInvocationTree call) {
    ExecutableElement method = Objects.requireNonNull(known(call));
    Body code = frame.shared.sources().body(method);
    if (code == null) {
      throw body.unit.obstacle(
          call,
          "%s may wait, and its source is not in this compilation",
          "compile it together with the model");
    }
    if (frame.isWithin(method)) {
      throw body.unit.obstacle(call, "%s is a recursive call that waits", "use a loop");
    }
    Frame helper =
        new Frame(frame.shared, method, code, frame, frame.origin(body.unit.start(call)));
    MethodTree tree = (MethodTree) code.tree;
    for (int i = 0; i < tree.getParameters().size(); i++) {
      CodeBlock parameter = helper.hoist(code.declared(tree.getParameters().get(i)));
      new Expressions(frame).assign(parameter, call.getArguments().get(i));
    }
    CodeBlock result = CodeBlock.of("");
    if (method.getReturnType().getKind() != TypeKind.VOID) {
      // An override may return a narrower type than the one that the caller sees.
      result = frame.field(call, body.typer().exact(call), method.getSimpleName() + "Result");
    }
    new Statements(helper).lowerMethod(result);
    return result;
  }

  /** The very method that a call runs, if that is one of the entity's or a static one nearby. */
  private @Nullable ExecutableElement known(Tree call) {
    List<ExecutableElement> callees =
        call instanceof MethodInvocationTree ? body.callees().of(call) : null;
    if (callees == null || callees.size() != 1) {
      return null;
    }
    ExecutableElement method = callees.get(0);
    ExpressionTree receiver = Nodes.qualifier(Callees.nameOf(call));
    if (Lookup.isStatic(method)) {
      boolean isNear = frame.shared.sources().unit(Lookup.owner(method)) == body.unit;
      return isNear && (receiver == null || body.classes.containsKey(receiver)) ? method : null;
    }
    if (!isOnSelf(body, call)) {
      return null;
    }
    return receiver != null && Nodes.name(receiver).equals("super")
        ? method
        : body.lookup.dispatch(frame.layout.entity, method);
  }
}
