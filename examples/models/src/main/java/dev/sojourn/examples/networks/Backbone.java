package dev.sojourn.examples.networks;

import dev.sojourn.*;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A packet network whose links are the rows of a file. Each packet goes between two random cities,
 * by the path that is quickest when the network is empty.
 */
@Model(until = 20_000, warmup = 500)
class Backbone {
  /** A link in one direction, which sends {@code rate} packets in a unit of time. */
  record Link(String from, String to, double rate) {}

  @Param String file = "examples/models/data/backbone.csv";

  @Source(dist = "exp", rate = 15)
  @Route(by = "forward")
  class Packet extends Entity {
    String at;
    final String destination;

    Packet(Rng rng) {
      int from = rng.uniformInt(0, cities.size() - 1);
      at = cities.get(from);
      destination = cities.get((from + rng.uniformInt(1, cities.size() - 1)) % cities.size());
    }
  }

  @Queue(copiesFrom = "linkCount", label = "linkName")
  @Service(dist = "transmission")
  @Route(by = "forward")
  Station<Packet>[] link;

  private List<Link> links = List.of();
  private List<String> cities = List.of();

  /** For each destination, the link to take from each city. */
  private final Map<String, Map<String, Integer>> next = new HashMap<>();

  int linkCount(Sim sim) {
    links = sim.read(file, Link.class);
    return links.size();
  }

  String linkName(int i) {
    return links.get(i).from() + "-" + links.get(i).to();
  }

  double transmission(Rng rng, int i) {
    return rng.expMean(1 / links.get(i).rate());
  }

  @OnStart
  void findPaths() {
    cities = links.stream().flatMap(l -> Stream.of(l.from(), l.to())).distinct().sorted().toList();
    cities.forEach(city -> next.put(city, pathsTo(city)));
  }

  /** Bellman and Ford's rule, backwards from the destination. */
  private Map<String, Integer> pathsTo(String destination) {
    Map<String, Double> time = new HashMap<>(Map.of(destination, 0.0));
    Map<String, Integer> first = new HashMap<>();
    for (int round = 1; round < cities.size(); round++) {
      for (int i = 0; i < links.size(); i++) {
        Link hop = links.get(i);
        double via = 1 / hop.rate() + time.getOrDefault(hop.to(), Double.POSITIVE_INFINITY);
        if (via < time.getOrDefault(hop.from(), Double.POSITIVE_INFINITY)) {
          time.put(hop.from(), via);
          first.put(hop.from(), i);
        }
      }
    }
    if (time.size() < cities.size()) {
      throw new IllegalArgumentException(
          "not every city in " + file + " has a path to " + destination);
    }
    return first;
  }

  @SuppressWarnings("NullAway") // Null is the exit, and every city has a path.
  Station<Packet> forward(Packet packet) {
    if (packet.at.equals(packet.destination)) {
      return null;
    }
    int i = next.get(packet.destination).get(packet.at);
    packet.at = links.get(i).to();
    return link[i];
  }
}
