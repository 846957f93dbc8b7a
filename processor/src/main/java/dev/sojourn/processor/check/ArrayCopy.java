package dev.sojourn.processor.check;

import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.Owner;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a part or a station, among those that the declared lengths of arrays give.
 *
 * @param around the copy of the scope that has its field; null for the model
 * @param holder its field
 */
record ArrayCopy(@Nullable ArrayCopy around, @Nullable Holder holder, int index) {
  static final ArrayCopy MODEL = new ArrayCopy(null, null, 0);

  /** Every copy of a scope; none if some array's length is not declared. */
  static List<ArrayCopy> of(Owner scope) {
    Owner parent = scope.parent();
    Holder holder = scope.holder();
    if (parent == null || holder == null) {
      return List.of(MODEL);
    }
    return of(parent).stream()
        .flatMap(around -> around.all(holder).stream())
        .limit(LoadCheck.MOST_COPIES)
        .toList();
  }

  /** Every copy of one of its fields. */
  List<ArrayCopy> all(Holder field) {
    int length = field.isArray() ? field.copies() : 1;
    return length > LoadCheck.MOST_COPIES
        ? List.of()
        : IntStream.range(0, length).mapToObj(i -> new ArrayCopy(this, field, i)).toList();
  }

  /** The index that {@code i} stands for here. */
  int ownIndex() {
    return around == null || (holder != null && holder.isArray()) ? index : around.ownIndex();
  }

  /** The copy of a scope that this one is, or is inside. */
  ArrayCopy within(Owner scope) {
    return depth() <= depth(scope) || around == null ? this : around.within(scope);
  }

  String name() {
    if (around == null || holder == null) {
      return "";
    }
    String own = holder.name() + (holder.isArray() ? "[" + index + "]" : "");
    return around.around == null ? own : around.name() + "." + own;
  }

  private int depth() {
    return around == null ? 0 : around.depth() + 1;
  }

  private static int depth(Owner scope) {
    Owner parent = scope.parent();
    return parent == null ? 0 : depth(parent) + 1;
  }
}
