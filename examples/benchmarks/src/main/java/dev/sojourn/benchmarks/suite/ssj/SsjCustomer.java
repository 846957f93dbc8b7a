package dev.sojourn.benchmarks.suite.ssj;

/** The twins' entity, with the fields of the models' own. */
final class SsjCustomer {
  long account;
  double amount;
  final double createdAt;
  double arrivedAt;

  SsjCustomer(double now) {
    createdAt = now;
  }
}
