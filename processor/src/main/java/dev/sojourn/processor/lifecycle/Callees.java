package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Which methods a call could mean. The one that the compiler picks is always among them. */
final class Callees {
  private final Body body;
  private final Types types;

  Callees(Body body) {
    this.body = body;
    types = body.lookup.types;
  }

  static boolean isCall(Tree tree) {
    return tree instanceof MethodInvocationTree
        || tree instanceof NewClassTree
        || tree instanceof MemberReferenceTree;
  }

  /** The part of a call that names what it calls. */
  static Tree nameOf(Tree call) {
    return call instanceof MethodInvocationTree invocation ? invocation.getMethodSelect() : call;
  }

  static List<? extends ExpressionTree> arguments(Tree call) {
    if (call instanceof NewClassTree creation) {
      return creation.getArguments();
    }
    return call instanceof MethodInvocationTree invocation ? invocation.getArguments() : List.of();
  }

  /** Null if the receiver's class is unknown; empty if nothing fits. */
  @Nullable List<ExecutableElement> of(Tree call) {
    return body.calls.get(call, () -> find(call));
  }

  private @Nullable List<ExecutableElement> find(Tree call) {
    Typer typer = body.typer();
    String name = Nodes.name(nameOf(call));
    TypeElement holder =
        call instanceof NewClassTree creation
            ? Lookup.classOf(typer.rough(creation.getIdentifier()))
            : typer.holder(nameOf(call));
    if (holder == null) {
      return null;
    }
    List<ExecutableElement> all =
        call instanceof NewClassTree || name.equals("<init>")
            ? ElementFilter.constructorsIn(holder.getEnclosedElements())
            : body.lookup.methods(holder, name);
    if (call instanceof MemberReferenceTree) {
      return all;
    }
    List<@Nullable TypeMirror> given = new ArrayList<>();
    arguments(call).forEach(argument -> given.add(typer.exact(argument)));
    List<ExecutableElement> fitting =
        all.stream().filter(method -> isVisible(method) && mayFit(method, given)).toList();
    return fitting.size() > 1 && !given.contains(null) ? mostSpecific(fitting, given) : fitting;
  }

  /** Whether the user's own code could see it. */
  private boolean isVisible(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || body.lookup.packageOf(method).equals(body.lookup.packageOf(body.owner));
  }

  private boolean mayFit(ExecutableElement method, List<@Nullable TypeMirror> given) {
    int fixed = method.getParameters().size() - (method.isVarArgs() ? 1 : 0);
    if (method.isVarArgs() ? given.size() < fixed : given.size() != fixed) {
      return false;
    }
    return IntStream.range(0, fixed)
        .allMatch(
            i -> given.get(i) == null || types.isAssignable(given.get(i), parameter(method, i)));
  }

  /** Java's first phase, without boxing. Where generics could matter, nothing is ruled out. */
  private List<ExecutableElement> mostSpecific(
      List<ExecutableElement> fitting, List<@Nullable TypeMirror> given) {
    if (fitting.stream()
        .anyMatch(
            method ->
                method.isVarArgs() || isGeneric(method) || !body.lookup.isAccessible(method))) {
      return fitting;
    }
    List<ExecutableElement> strict =
        fitting.stream().filter(method -> takes(method, given::get)).toList();
    return strict.stream()
        .filter(
            method -> strict.stream().allMatch(other -> takes(other, i -> parameter(method, i))))
        .findFirst()
        .map(List::of)
        .orElse(fitting);
  }

  private boolean takes(ExecutableElement method, Function<Integer, @Nullable TypeMirror> given) {
    return IntStream.range(0, method.getParameters().size())
        .allMatch(i -> types.isSubtype(given.apply(i), parameter(method, i)));
  }

  private boolean isGeneric(ExecutableElement method) {
    return IntStream.range(0, method.getParameters().size())
        .anyMatch(
            i -> !types.isSameType(method.getParameters().get(i).asType(), parameter(method, i)));
  }

  private TypeMirror parameter(ExecutableElement method, int index) {
    return types.erasure(method.getParameters().get(index).asType());
  }
}
