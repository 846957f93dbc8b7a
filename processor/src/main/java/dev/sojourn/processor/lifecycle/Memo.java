package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.Tree;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers about trees, each worked out once. Finding one may ask for others, and may give none. */
final class Memo<T> {
  private final Map<Tree, Optional<T>> answers = new HashMap<>();

  @Nullable T get(Tree tree, Supplier<@Nullable T> find) {
    Optional<T> answer = answers.get(tree);
    if (answer == null) {
      answer = Optional.ofNullable(find.get());
      answers.put(tree, answer);
    }
    return answer.orElse(null);
  }
}
