package dev.sojourn.internal.copy;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies the keys, the values, the entries or one entry of a map, as the same view of the map's
 * twin. A view does not tell its map, so that is sought among the maps that were copied.
 */
final class ViewCopier implements Copier {
  private ViewCopier() {}

  static Optional<Copier> of(Class<?> type) {
    boolean isView =
        Map.Entry.class.isAssignableFrom(type)
            || (Collection.class.isAssignableFrom(type)
                && Map.class.isAssignableFrom(type.getNestHost())
                && !type.getName().contains("KeySetView"));
    return isView ? Optional.of(new ViewCopier()) : Optional.empty();
  }

  @Override
  public @Nullable Object create(Object view, DeepCopy copy) {
    if (!copy.areReady()) {
      return null;
    }
    Twins twins = copy.twins();
    for (int i = 1; i <= twins.index.last(); i++) {
      if (twins.index.objects[i] instanceof Map<?, ?> map
          && twins.get(i) instanceof Map<?, ?> twin) {
        if (view == map.keySet()) {
          return twin.keySet();
        } else if (view == map.values()) {
          return twin.values();
        } else if (view == map.entrySet()) {
          return twin.entrySet();
        } else if (view instanceof Map.Entry<?, ?> entry
            && map.entrySet().stream().anyMatch(own -> own == entry)) {
          return entryOf(twin, copy.of(entry.getKey()));
        }
      }
    }
    return copy.isLastResort() ? detached(view, copy) : null;
  }

  private static @Nullable Object entryOf(Map<?, ?> map, @Nullable Object key) {
    return map.entrySet().stream().filter(entry -> entry.getKey() == key).findAny().orElse(null);
  }

  /** Nothing else in the run holds the map, so its content is all that matters. */
  private static @Nullable Object detached(Object view, DeepCopy copy) {
    @Nullable Object[] parts =
        copy.parts(
            view instanceof Map.Entry<?, ?> entry
                ? new Object[] {entry.getKey(), entry.getValue()}
                : ((Collection<?>) view).toArray());
    if (parts == null || !copy.areReady(parts)) {
      return null;
    }
    if (view instanceof Map.Entry<?, ?>) {
      return new AbstractMap.SimpleEntry<>(parts[0], parts[1]);
    }
    return view instanceof Set<?>
        ? new LinkedHashSet<>(Arrays.asList(parts))
        : new ArrayList<>(Arrays.asList(parts));
  }
}
