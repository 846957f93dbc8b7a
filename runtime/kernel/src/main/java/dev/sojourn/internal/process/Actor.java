package dev.sojourn.internal.process;

import dev.sojourn.internal.station.Job;
import org.jspecify.annotations.Nullable;

/** What processes keep in an entity. Users do not inherit the field. */
public abstract class Actor extends Job {
  @Nullable Life life;

  protected Actor() {}
}
