package dev.sojourn.internal.process;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WaitForGraphTest {
  private final WaitForGraph graph = new WaitForGraph();

  private void needs(String node, int count, String... causes) {
    graph.add(node, List.of(causes), count);
  }

  private List<String> deadlocked() {
    graph.reduce();
    return Stream.of("a", "b", "c", "d").filter(graph::isDeadlocked).toList();
  }

  @Test
  void whoeverWaitsBehindACycleIsStuckButNotInIt() {
    needs("a", 1, "b");
    needs("b", 1, "c");
    needs("c", 1, "b");
    assertThat(deadlocked()).containsExactly("a", "b", "c");
    assertThat(graph.cycleFrom("a")).containsExactly("b", "c").inOrder();
  }

  @Test
  void oneCauseThatGoesOnUndoesTheWholeCycle() {
    needs("a", 1, "b", "d");
    needs("b", 1, "c");
    needs("c", 1, "a");
    assertThat(deadlocked()).isEmpty();
  }

  @Test
  void quorumIsStuckOnlyIfTooFewCanGoOn() {
    needs("a", 2, "b", "c", "free");
    needs("b", 1, "a");
    needs("c", 1, "a");
    needs("d", 2, "b", "free", "idle");
    assertThat(deadlocked()).containsExactly("a", "b", "c");
  }

  @Test
  void nodeWithNoKnownCauseGoesOn() {
    needs("a", 1, "b");
    needs("b", 1);
    needs("c", 1, "c");
    assertThat(deadlocked()).containsExactly("c");
    assertThat(graph.cycleFrom("c")).containsExactly("c");
  }

  @Test
  void longChainNeedsNoStack() {
    for (int i = 0; i < 50_000; i++) {
      graph.add(i, List.of(i + 1), 1);
    }
    graph.reduce();
    assertThat(graph.isDeadlocked(0)).isFalse();
  }
}
