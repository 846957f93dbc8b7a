package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.WildcardTree;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The types of expressions, where they follow from declarations without inference. An answer is
 * always the compiler's own; when in doubt there is none.
 */
final class Typer {
  private final Body body;
  private final Lookup lookup;
  private final Types types;

  Typer(Body body) {
    this.body = body;
    lookup = body.lookup;
    types = lookup.types;
  }

  /** The type of an expression, or the one that a type's name stands for. */
  @Nullable TypeMirror exact(Tree tree) {
    TypeMirror type = body.types.get(tree, () -> find(tree));
    return type == null
            || Lookup.mentions(type, TypeKind.ERROR)
            || Lookup.mentions(type, TypeKind.TYPEVAR)
        ? null
        : type;
  }

  /** The type, or at least its erasure. */
  @Nullable TypeMirror rough(Tree tree) {
    TypeMirror exact = exact(tree);
    if (exact != null) {
      return exact;
    }
    Local local = body.locals.get(tree);
    Tree inner =
        tree instanceof ParenthesizedTree around
            ? around.getExpression()
            : local == null ? null : source(local);
    if (inner != null) {
      return rough(inner);
    }
    if (tree instanceof NewClassTree creation) {
      return creation.getClassBody() == null ? rough(creation.getIdentifier()) : null;
    }
    if (tree instanceof ParameterizedTypeTree generic) {
      return rough(generic.getType());
    }
    return tree instanceof MethodInvocationTree call
        ? returned(call, method -> erased(method.getReturnType()))
        : null;
  }

  @Nullable TypeMirror of(Local local) {
    if (local.tree.getType() == null && local.range != null) {
      return element(local.range);
    }
    Tree source = source(local);
    return source == null ? null : exact(source);
  }

  /** What an enhanced for finds in an array or an Iterable. */
  @Nullable TypeMirror element(ExpressionTree range) {
    TypeMirror type = exact(range);
    if (type instanceof ArrayType array) {
      return array.getComponentType();
    }
    return type == null ? null : argumentOf(type, Iterable.class);
  }

  /** The one type argument that a type gives to a generic class above it. */
  @Nullable TypeMirror argumentOf(TypeMirror type, Class<?> generic) {
    if (!lookup.isA(type, generic)) {
      return null;
    }
    TypeElement above = (TypeElement) types.asElement(lookup.mirror(generic));
    TypeMirror argument = types.asMemberOf((DeclaredType) type, above.getTypeParameters().get(0));
    return argument instanceof WildcardType wild ? wild.getExtendsBound() : argument;
  }

  /** The field that a simple or qualified name stands for. */
  @Nullable VariableElement field(Tree name) {
    TypeElement holder = holder(name);
    return holder == null ? null : lookup.field(holder, Nodes.name(name));
  }

  /** The class in which a member's name is looked up. */
  @Nullable TypeElement holder(Tree name) {
    ExpressionTree qualifier = Nodes.qualifier(name);
    return qualifier == null ? body.holders.get(name) : Lookup.classOf(rough(qualifier));
  }

  private @Nullable Tree source(Local local) {
    Tree initializer = local.tree.getInitializer();
    if (local.tree.getType() != null || initializer == null) {
      return local.tree.getType();
    }
    // A mistake such as var x = x + 1 must not be followed for ever.
    return Nodes.all(initializer).stream().anyMatch(node -> body.locals.get(node) == local)
        ? null
        : initializer;
  }

  private @Nullable TypeMirror find(Tree tree) {
    TypeElement named = body.classes.get(tree);
    if (named != null) {
      return types.erasure(named.asType());
    }
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> ofName(tree);
      case METHOD_INVOCATION ->
          returned(
              (MethodInvocationTree) tree,
              method -> seenFrom(((MethodInvocationTree) tree).getMethodSelect(), method));
      case PARENTHESIZED -> exact(((ParenthesizedTree) tree).getExpression());
      case TYPE_CAST -> exact(((TypeCastTree) tree).getType());
      case ANNOTATED_TYPE -> exact(((AnnotatedTypeTree) tree).getUnderlyingType());
      case NEW_CLASS ->
          ((NewClassTree) tree).getClassBody() == null
              ? exact(((NewClassTree) tree).getIdentifier())
              : null;
      case NEW_ARRAY ->
          arrayOf(
              ((NewArrayTree) tree).getType(),
              Math.max(1, ((NewArrayTree) tree).getDimensions().size()));
      case ARRAY_TYPE -> arrayOf(((ArrayTypeTree) tree).getType(), 1);
      case ARRAY_ACCESS ->
          exact(((ArrayAccessTree) tree).getExpression()) instanceof ArrayType array
              ? array.getComponentType()
              : null;
      case PRIMITIVE_TYPE -> primitive(((PrimitiveTypeTree) tree).getPrimitiveTypeKind());
      case PARAMETERIZED_TYPE -> parameterized((ParameterizedTypeTree) tree);
      case UNBOUNDED_WILDCARD -> types.getWildcardType(null, null);
      case EXTENDS_WILDCARD, SUPER_WILDCARD -> wildcard((WildcardTree) tree);
      default -> new Operators(this, lookup).typeOf(tree);
    };
  }

  private @Nullable TypeMirror ofName(Tree tree) {
    Local local = body.locals.get(tree);
    if (local != null) {
      return of(local);
    }
    ExpressionTree qualifier = Nodes.qualifier(tree);
    String name = Nodes.name(tree);
    if (name.equals("this")) {
      return qualifier == null ? body.owner.asType() : exact(qualifier);
    }
    if (name.equals("super")) {
      return qualifier == null ? body.owner.getSuperclass() : null;
    }
    if (name.equals("length") && qualifier != null && rough(qualifier) instanceof ArrayType) {
      return primitive(TypeKind.INT);
    }
    VariableElement field = field(tree);
    return field == null ? null : seenFrom(tree, field);
  }

  /** The result of a call, if every method that it could mean agrees on it. */
  private @Nullable TypeMirror returned(
      MethodInvocationTree call, Function<ExecutableElement, @Nullable TypeMirror> result) {
    TypeMirror agreed = null;
    for (ExecutableElement method :
        Objects.requireNonNullElse(body.callees().of(call), List.<ExecutableElement>of())) {
      TypeMirror type = result.apply(method);
      if (type == null || (agreed != null && !types.isSameType(agreed, type))) {
        return null;
      }
      agreed = type;
    }
    return agreed;
  }

  /** A field's type or a method's result, with the type arguments of the receiver put in. */
  private @Nullable TypeMirror seenFrom(Tree name, Element member) {
    TypeMirror declared = result(member.asType());
    if (Lookup.isStatic(member)
        || declared.getKind().isPrimitive()
        || declared.getKind() == TypeKind.VOID) {
      return declared;
    }
    if (member.getSimpleName().contentEquals("getClass")) {
      return null;
    }
    ExpressionTree qualifier = Nodes.qualifier(name);
    TypeMirror receiver =
        qualifier == null ? Objects.requireNonNull(holder(name)).asType() : exact(qualifier);
    if (receiver instanceof DeclaredType site
        && site.getTypeArguments().stream()
            .noneMatch(argument -> argument instanceof WildcardType)) {
      return result(types.asMemberOf(site, member));
    }
    return types.isSameType(declared, types.erasure(declared)) ? declared : null;
  }

  private static TypeMirror result(TypeMirror member) {
    return member instanceof ExecutableType method ? method.getReturnType() : member;
  }

  private @Nullable TypeMirror erased(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.ARRAY
        ? types.erasure(type)
        : null;
  }

  private @Nullable TypeMirror primitive(TypeKind kind) {
    return kind.isPrimitive() ? types.getPrimitiveType(kind) : null;
  }

  private @Nullable TypeMirror arrayOf(@Nullable Tree component, int dimensions) {
    TypeMirror type = component == null ? null : exact(component);
    for (int i = 0; i < dimensions && type != null; i++) {
      type = types.getArrayType(type);
    }
    return type;
  }

  private @Nullable TypeMirror wildcard(WildcardTree tree) {
    TypeMirror bound = exact(tree.getBound());
    if (bound == null || bound.getKind().isPrimitive()) {
      return null;
    }
    return tree.getKind() == Tree.Kind.EXTENDS_WILDCARD
        ? types.getWildcardType(bound, null)
        : types.getWildcardType(null, bound);
  }

  private @Nullable TypeMirror parameterized(ParameterizedTypeTree tree) {
    TypeElement generic = body.classes.get(tree.getType());
    TypeMirror[] arguments =
        tree.getTypeArguments().stream()
            .flatMap(argument -> Stream.ofNullable(exact(argument)))
            .filter(argument -> !argument.getKind().isPrimitive())
            .toArray(TypeMirror[]::new);
    return generic == null || arguments.length != generic.getTypeParameters().size()
        ? null
        : types.getDeclaredType(generic, arguments);
  }
}
