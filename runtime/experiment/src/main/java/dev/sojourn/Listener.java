package dev.sojourn;

/**
 * Receives the events of one replication, in order and on one thread: the same stream that the
 * event log holds. Listening changes no result, provided that the listener leaves entities alone.
 *
 * <pre>
 * List&lt;Event&gt; departures = new ArrayList&lt;&gt;();
 * MultiplexerSimulator.experiment()
 *     .listen(EventFilter.all().withSources("link").withLimit(100), departures::add)
 *     .run();
 * </pre>
 */
@FunctionalInterface
public interface Listener {
  /** Called after each event. An exception thrown here fails the run. */
  void onEvent(Event event);
}
