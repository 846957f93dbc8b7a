package dev.sojourn.examples.calendar;

import dev.sojourn.*;
import java.time.ZonedDateTime;
import java.util.concurrent.TimeUnit;

/**
 * Four weeks of an urgent-care centre. Patients come by an hourly profile, whose numbers are made
 * up, and doctors by a weekly roster. Run it from the root of the project, where its file is found.
 */
@Model(
    unit = TimeUnit.MINUTES,
    start = "2027-01-04T00:00",
    zone = "Europe/Paris",
    replications = 20)
public class UrgentCare {
  enum Acuity {
    SERIOUS,
    STANDARD,
    MINOR
  }

  record Visit(ZonedDateTime arrived, Acuity acuity, double waited) {}

  Tallies<Acuity> waitByClass;
  Tallies<Integer> waitByHour;
  Rows<Visit> visits;

  @Source(
      rates = "file('examples/models/data/urgent-care.csv', column='patients', each=1h, per=1h)",
      until = 28 * 24 * 60,
      to = "doctors")
  static class Patient extends Entity {
    final Acuity acuity;
    final ZonedDateTime arrived;

    Patient(Sim sim, Rng rng) {
      double u = rng.uniform();
      acuity = u < 0.1 ? Acuity.SERIOUS : u < 0.65 ? Acuity.STANDARD : Acuity.MINOR;
      arrived = sim.dateTime();
    }

    @Override
    public int priority() {
      return switch (acuity) {
        case SERIOUS -> 2;
        case STANDARD -> 1;
        case MINOR -> 0;
      };
    }
  }

  @Queue(
      discipline = Discipline.PRIORITY,
      shifts = "3 on Mon-Fri 08:00-20:00; 2 on Sat-Sun 08:00-20:00; 1 on Mon-Sun 20:00-08:00")
  @Service(dist = "lognormal(mean=18min, sd=10min)")
  Station<Patient> doctors;

  @OnService
  void seen(Patient patient) {
    double waited = patient.now() - patient.createdAt();
    waitByClass.add(patient.acuity, waited);
    waitByHour.add(patient.arrived.getHour(), waited);
    visits.add(new Visit(patient.arrived, patient.acuity, waited));
  }
}
