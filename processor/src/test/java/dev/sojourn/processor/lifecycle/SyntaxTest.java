package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Code that the random bodies do not reach is compiled too, and means what Java says. */
class SyntaxTest {
  @Test
  void awkwardCodeIsCompiled() {
    List<String> record =
        Forms.agree(
            """
            import java.util.*;
            @Model(until = 100) class M {
              enum Mood { CALM, CROSS }
              record Order(int size, String name) {}
              Store<Order> orders;
              Resource desk;
              StringBuilder text = new StringBuilder();
              @Metric double text() { return text.toString().hashCode(); }
              @OnStart void stock() { orders.offer(new Order(2, "tea")); orders.offer(new Order(1, "pie")); }

              interface Polite { default String greet() { return "hi"; } }
              abstract class Base extends Entity {
                int level = 1;
                void rest() { hold(level); }
              }

              @Source(population = 1) class E extends Base implements Polite {
                int level = 5;
                @Override void rest() { super.rest(); hold(level); }
                void hold(String why) { text.append(why); }
                String late(String s) { hold(1); return s; }

                @Lifecycle void live(Sim sim) {
                  rest();
                  hold("overload");
                  var order = orders.take();
                  int[] sizes = {order.size(), 1}, more[] = {{3}};
                  long big = 1L << 40; byte small = 7; char letter = 'a'; Integer boxed = null;
                  small += orders.take().size();
                  text.append(greet() + late("$L") + letter++ + late(order.name()) + small);
                  for (Mood mood : Mood.values()) {
                    int time = switch (mood) {
                      case CALM -> { hold(1); yield 2; }
                      case CROSS -> more[0][0];
                    };
                    switch (late(mood.name())) { case "CALM": hold(time); default: text.append(letter); }
                  }
                  Map<String, Integer> counts = new TreeMap<>(Map.of("x", 1, "y", 2));
                  for (Map.Entry<String, Integer> entry : counts.entrySet()) {
                    hold(entry.getValue());
                    text.append(entry.getKey());
                  }
                  acquire(desk);
                  sim.after(1, () -> release(desk));
                  this.hold(2);
                  text.append(big).append(boxed).append(sizes[0]).append(now());
                }
              }
            }
            """);

    assertThat(record)
        .contains("text=" + (double) "overloadhi$Latea8bbxy1099511627776null218.0".hashCode());
  }
}
