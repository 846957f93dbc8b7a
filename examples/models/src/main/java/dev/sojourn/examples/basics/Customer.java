package dev.sojourn.examples.basics;

import dev.sojourn.*;

/** The smallest model: customers come at random to one server, with room for ten. */
@Source(dist = "exp", rate = 0.7)
@Queue(capacity = 10)
@Service(dist = "exp", rate = 1)
public class Customer {
  @OnArrival
  void arrive() {}
}
