package dev.sojourn.processor.scheme;

import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * An object whose members Sojourn knows: the model, one of its parts, or a station with a class of
 * its own. An array is one owner.
 *
 * @param holder its field in the parent; both are null for the model
 * @param hasObject false for a model that is only a source's class, whose objects are the entities
 */
public record Owner(
    DeclaredType type, @Nullable Owner parent, @Nullable Holder holder, boolean hasObject) {
  public TypeElement element() {
    return (TypeElement) type.asElement();
  }

  /** The name of its field; empty for the model. */
  public String name() {
    return holder == null ? "" : holder.name();
  }

  /** The dotted name of a member, from the model down and without indices. */
  public String nameOf(String member) {
    return parent == null ? member : parent.nameOf(name()) + "." + member;
  }

  public boolean isArray() {
    return holder != null && holder.isArray();
  }

  /** Whether it or an owner around it is an array, so that it has an index. */
  public boolean isIndexed() {
    return isArray() || (parent != null && parent.isIndexed());
  }

  public boolean contains(Owner other) {
    return other.equals(this) || (other.parent != null && contains(other.parent));
  }
}
