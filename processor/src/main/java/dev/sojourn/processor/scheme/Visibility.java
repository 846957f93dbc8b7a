package dev.sojourn.processor.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What Java lets a simulator in one package name. The rest it reaches through handles. */
public record Visibility(String packageName) {
  public boolean allows(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE)
            && packageOf(element).equals(packageName));
  }

  /** Whether it may name every class that is needed to write the type. */
  public boolean allows(TypeMirror type) {
    return hidden(type).isEmpty();
  }

  /** The classes in a type that it may not name. */
  public List<Element> hidden(TypeMirror type) {
    List<Element> hidden = new ArrayList<>();
    if (type.getKind() == TypeKind.ARRAY) {
      hidden.addAll(hidden(((ArrayType) type).getComponentType()));
    } else if (type.getKind() == TypeKind.DECLARED) {
      hidden.addAll(hiddenAround(((DeclaredType) type).asElement()));
      ((DeclaredType) type).getTypeArguments().forEach(argument -> hidden.addAll(hidden(argument)));
    }
    return hidden;
  }

  /** Of a class and those that it is nested in, the ones that it may not name. */
  public List<Element> hiddenAround(Element type) {
    return Stream.iterate(type, at -> at instanceof TypeElement, Element::getEnclosingElement)
        .filter(at -> !allows(at))
        .toList();
  }

  /** The name of a class at run time. */
  public static String binaryName(Element type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? binaryName(outer) + "$" + type.getSimpleName()
        : ((TypeElement) type).getQualifiedName().toString();
  }

  private static String packageOf(Element element) {
    return element instanceof PackageElement home
        ? home.getQualifiedName().toString()
        : packageOf(Objects.requireNonNull(element.getEnclosingElement()));
  }
}
