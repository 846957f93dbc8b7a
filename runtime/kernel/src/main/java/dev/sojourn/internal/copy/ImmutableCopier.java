package dev.sojourn.internal.copy;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies an {@code Optional}, or what {@code List.of}, {@code Set.of} or {@code Map.of} gave. */
final class ImmutableCopier extends ValueCopier {
  private final boolean hashes;

  private ImmutableCopier(boolean hashes) {
    this.hashes = hashes;
  }

  static Optional<Copier> of(Class<?> type) {
    boolean hashes = Set.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    return type == Optional.class
            || (type.getNestHost() == List.of().getClass().getNestHost()
                && (hashes || List.class.isAssignableFrom(type)))
        ? Optional.of(new ImmutableCopier(hashes))
        : Optional.empty();
  }

  @Override
  @Nullable Object[] parts(Object original) {
    if (hashes && original instanceof Map<?, ?> map) {
      return map.isEmpty()
          ? new Object[0]
          : map.entrySet().stream()
              .flatMap(entry -> Arrays.stream(new Object[] {entry.getKey(), entry.getValue()}))
              .toArray();
    }
    return original instanceof Optional<?> optional
        ? optional.stream().toArray()
        : ((Collection<?>) original).toArray();
  }

  @Override
  boolean readsParts() {
    return hashes;
  }

  @Override
  Object make(Object original, @Nullable Object[] parts) {
    if (original instanceof Map<?, ?>) {
      Map<@Nullable Object, @Nullable Object> map = new HashMap<>();
      for (int i = 0; i < parts.length; i += 2) {
        map.put(parts[i], parts[i + 1]);
      }
      return Map.copyOf(map);
    }
    if (original instanceof Optional<?>) {
      return Optional.ofNullable(parts[0]);
    }
    // Unlike List.of, a stream's list may hold null.
    return hashes ? Set.of(parts) : Arrays.stream(parts).toList();
  }
}
