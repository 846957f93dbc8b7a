package dev.sojourn.examples.choice;

import dev.sojourn.*;

/** Each day, stock at or below s is brought up to S at once. Demand that finds none waits. */
@Model(until = 500)
public class Stockroom {
  @Param int s = 20;
  @Param int S = 80;
  @Param double demand = 10;
  int stock;

  /** Of a day: 64 for an order, 1 for each unit held and 9 for each unit owed. */
  Tally cost;

  /** The share of the days that end with nothing owed. */
  Tally served;

  @Source(dist = "const", mean = 1)
  void day(Rng rng) {
    boolean orders = stock <= s;
    stock = (orders ? Math.max(stock, S) : stock) - rng.poisson(demand);
    cost.add((orders ? 64 : 0) + (stock >= 0 ? stock : -9 * stock));
    served.add(stock >= 0 ? 1 : 0);
  }
}
