package dev.sojourn.internal.bind;

import dev.sojourn.Tallies;
import dev.sojourn.Tally;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.ComponentPath;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tallies behind a {@link Tallies} field. */
public final class KeyedTallies<K> implements Tallies<K> {
  private static final int MOST_KEYS = 10_000;

  private final ComponentPath path;
  private final Map<String, Tally> byName = new HashMap<>();
  private final Map<Object, Tally> byKey = new HashMap<>();
  private final Tally[] byConstant;

  /** Keys that are not known at the start have no copies to pool, so the pool is kept here. */
  private final @Nullable Tally all;

  private KeyedTallies(ComponentPath path, Class<?> type) {
    this.path = path;
    Object[] constants = type.isEnum() ? type.getEnumConstants() : new Object[0];
    byConstant = new Tally[constants.length];
    Arrays.setAll(byConstant, i -> make(((Enum<?>) constants[i]).name()));
    all = type.isEnum() ? null : make("all");
  }

  /** Takes the binary name of the keys' class, which generated code may have no right to name. */
  public static <K> Tallies<K> of(ComponentPath path, String keyClass) {
    return new KeyedTallies<>(path, Fields.load(path, keyClass));
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The array was made from the same constants.
  public void add(@Nullable K key, double value) {
    if (key == null) {
      throw new ModelFault(
          path.name() + ".add was given null as its key; give every observation a key");
    }
    if (all == null) {
      byConstant[((Enum<?>) key).ordinal()].add(value);
    } else {
      Tally tally = byKey.get(key);
      (tally == null ? begin(key) : tally).add(value);
      all.add(value);
    }
  }

  private Tally begin(Object key) {
    if (byKey.size() == MOST_KEYS) {
      throw new ModelFault(
          path.name()
              + " has "
              + MOST_KEYS
              + " keys, and each is a metric; group the values under fewer keys, or keep them in Rows");
    }
    String text = key.toString().replace('[', '(').replace(']', ')');
    String label = text.equals("all") ? "'all'" : text;
    Tally tally = byName.get(label);
    if (tally == null) {
      tally = make(label);
      byName.put(label, tally);
      path.kernel().announce();
    }
    byKey.put(key, tally);
    return tally;
  }

  private Tally make(String label) {
    return path.kernel().measure(new SeriesTally(path.name() + "[" + label + "]"));
  }
}
