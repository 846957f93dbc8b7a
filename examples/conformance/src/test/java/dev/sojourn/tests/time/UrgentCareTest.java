package dev.sojourn.tests.time;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Results;
import dev.sojourn.examples.calendar.UrgentCareSimulator;
import org.junit.jupiter.api.Test;

class UrgentCareTest {
  @Test
  void everyoneOfTheProfileIsSeenAndTheWaitsFollowClassAndRoster() {
    String profile = "file('../models/data/urgent-care.csv', column='patients', each=1h, per=1h)";
    Results results = UrgentCareSimulator.experiment().set("Patient.rates", profile).run();
    // The profile adds up to 88.3 a day; the standard error is 11.
    assertThat(results.mean("Patient.count")).isWithin(45).of(28 * 88.3);
    assertThat(results.mean("doctors.departures")).isEqualTo(results.mean("Patient.count"));
    assertThat(results.mean("waitByClass[all]")).isWithin(1e-9).of(results.mean("doctors.wait"));
    assertThat(results.mean("waitByClass[MINOR]"))
        .isGreaterThan(results.mean("waitByClass[SERIOUS]"));
    // At 21:00 one doctor has the evening's patients; at 08:00 the day's doctors have just come.
    assertThat(results.mean("waitByHour[21]")).isGreaterThan(5 * results.mean("waitByHour[8]"));
    assertThat(results.warnings()).isEmpty();
  }
}
