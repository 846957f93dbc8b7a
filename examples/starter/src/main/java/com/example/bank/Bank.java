package com.example.bank;

import dev.sojourn.*;

/** Customers wait in one line for the next free teller. Time is in minutes. */
@Model(until = 100_000, warmup = 1_000)
class Bank {
  @Source(dist = "exp", rate = 0.25, to = "tellers")
  static class Customer extends Entity {}

  @Queue(servers = 2)
  @Service(dist = "exp", mean = 4)
  Station<Customer> tellers;

  /** The share of customers who find every teller busy. */
  Tally delayed;

  @OnService("tellers")
  void serve(Customer customer) {
    delayed.add(customer.now() > customer.createdAt() ? 1 : 0);
  }
}
