package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Event;
import dev.sojourn.EventFilter;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.ModelException;
import dev.sojourn.Results;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListenerTest {
  private static Experiment shop() {
    return ShopSimulator.experiment();
  }

  private static List<Event> heard(Experiment experiment, EventFilter filter) {
    List<Event> events = new ArrayList<>();
    experiment.listen(filter, events::add).run();
    return events;
  }

  private static List<String> lines(List<Event> events) {
    return events.stream().map(event -> event + " " + event.state("till")).toList();
  }

  @Test
  void hearsEveryEventThatIsCounted() {
    List<Event> events = new ArrayList<>();
    Results results = shop().replications(1).listen(events::add).run();
    assertThat(events).hasSize((int) results.point().events());
    assertThat(events.get(events.size() - 1).number()).isEqualTo(events.size());
  }

  @Test
  void theStatesItHearsAverageToTheMetric() {
    List<Event> events = new ArrayList<>();
    Results results = shop().replications(1).listen(events::add).run();
    double area = 0;
    for (int i = 0; i < events.size(); i++) {
      double until = i + 1 < events.size() ? events.get(i + 1).time() : 2000;
      area += events.get(i).state("till") * (until - events.get(i).time());
    }
    assertThat(area / 2000).isWithin(1e-9).of(results.mean("till.size"));
  }

  @Test
  void listeningChangesNoDigit() {
    Results plain = shop().run();
    for (EventFilter filter : List.of(EventFilter.all(), EventFilter.all().withLimit(77))) {
      Results watched = shop().listen(filter, event -> {}).run();
      assertThat(watched.point().metrics()).isEqualTo(plain.point().metrics());
    }
  }

  @Test
  void filtersCombine() {
    List<Event> all = heard(shop(), EventFilter.all());
    List<Event> wanted =
        all.stream().filter(e -> e.source().equals("till") && e.time() >= 100).limit(5).toList();
    EventFilter filter =
        EventFilter.all().withSources("till").withFrom(100).withLimit(5).withState("till");
    List<Event> kept = heard(shop(), filter);
    assertThat(lines(kept)).isEqualTo(lines(wanted));
    assertThat(kept.get(0).stateNames()).containsExactly("till");
  }

  @Test
  void followsOneEntity() {
    List<Event> events = heard(shop(), EventFilter.all().withEntity(3));
    assertThat(events.stream().map(Event::source).toList())
        .containsExactly("Customer", "till")
        .inOrder();
    assertThat(events.get(1).entity().orElseThrow().createdAt()).isEqualTo(events.get(0).time());
  }

  @Test
  void hearsTheSameWhenReplicationsRunElsewhere() {
    EventFilter third = EventFilter.all().withReplication(3);
    List<String> here = lines(heard(shop().until(20_000), third));
    // The first listener soon has enough, which must not cut the second short.
    Experiment remote = Elsewhere.run(shop().until(20_000)).listen(third.withLimit(1), event -> {});
    assertThat(lines(heard(remote, third))).isEqualTo(here);
    assertThat(lines(heard(shop().until(20_000), EventFilter.all()))).isNotEqualTo(here);
  }

  @Test
  void anExperimentThatRunsTwiceIsHeardTwice() {
    List<Event> events = new ArrayList<>();
    Experiment experiment = shop().listen(EventFilter.all().withLimit(3), events::add);
    experiment.run();
    experiment.run();
    assertThat(events).hasSize(6);
  }

  @Test
  void anUnknownNameIsRefused() {
    InputException e =
        assertThrows(
            InputException.class, () -> heard(shop(), EventFilter.all().withSources("tlil")));
    assertThat(e).hasMessageThat().isEqualTo("no source is named \"tlil\"; did you mean \"till\"?");
  }

  @Test
  void aListenerThatThrowsFailsTheRun() {
    Experiment experiment =
        shop()
            .listen(
                event -> {
                  throw new IllegalStateException("enough");
                });
    assertThat(assertThrows(ModelException.class, experiment::run))
        .hasMessageThat()
        .contains("enough");
  }
}
