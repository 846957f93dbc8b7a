package dev.sojourn.internal.observe;

import dev.sojourn.EventFilter;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Doing;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Follower;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.station.Whereabouts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells what one entity and its descendants do, line by line. */
final class EntityStory implements Watch, Follower, Observer {
  private static final long MOST_LINES = 10_000;
  private static final int MOST_KEPT = 2_000;

  private final EventFilter filter;
  private final Consumer<String> lines;
  private final long limit;
  private final Set<AbstractEntity> followed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Traveller> inside = new ArrayList<>();
  private final List<StoryLines.Told> kept = new ArrayList<>();
  private @Nullable Kernel kernel;
  private @Nullable AbstractEntity handled;
  private @Nullable AbstractEntity entering;
  private long told;

  /** One that has not left, and where it was last seen. */
  private static final class Traveller {
    final AbstractEntity entity;
    @Nullable Whereabouts seen;

    Traveller(AbstractEntity entity) {
      this.entity = entity;
    }
  }

  EntityStory(EventFilter filter, Consumer<String> lines) {
    if (filter.entity() == 0) {
      throw new BadInput("there is nobody to follow; name an entity with EventFilter.withEntity");
    }
    this.filter = filter;
    this.lines = lines;
    limit = filter.limit() > 0 ? filter.limit() : MOST_LINES;
  }

  @Override
  public long replication() {
    return filter.replication() - 1;
  }

  @Override
  public void prepare(Replication replication) {
    if (kernel == null) {
      kernel = replication.kernel();
      kernel.population().follow(this);
    }
  }

  @Override
  public void begin(Blueprint blueprint, Replication replication) {
    replication.observe(this);
    lookAround();
  }

  @Override
  public void end() {
    inside.forEach(traveller -> tell(traveller.entity, "is still inside at the end"));
  }

  @Override
  public boolean isDone() {
    return told >= limit || (!followed.isEmpty() && inside.isEmpty());
  }

  @Override
  public void enters(AbstractEntity entity, long id) {
    if (id == filter.entity()) {
      entering = entity;
      adopt(entity);
    }
  }

  @Override
  public boolean follows(AbstractEntity entity) {
    return told < limit && followed.contains(entity);
  }

  @Override
  public void adopt(AbstractEntity child) {
    if (followed.add(child)) {
      inside.add(new Traveller(child));
    }
  }

  @Override
  public void tell(AbstractEntity entity, String deed, Doing then) {
    announce();
    Kernel run = Objects.requireNonNull(kernel);
    if (follows(entity) && run.now() >= filter.from()) {
      told++;
      String time = run.root().timeScale().show(run.now());
      String name = Entities.describe(entity);
      lines.accept(time + "  " + name + " " + deed);
      if (kept.size() < MOST_KEPT) {
        kept.add(new StoryLines.Told(run.now(), name, deed, then));
      }
    }
  }

  StoryLines kept() {
    return new StoryLines(filter.replication(), kept, told);
  }

  /** It is told late, since an entity has no name while it enters. */
  private void announce() {
    AbstractEntity newcomer = entering;
    if (newcomer != null) {
      entering = null;
      tell(newcomer, "enters");
    }
  }

  @Override
  public void aborted(AbstractEntity entity) {
    tell(entity, "is aborted", Doing.NOTHING);
    inside.removeIf(traveller -> traveller.entity == entity);
  }

  @Override
  public @Nullable AbstractEntity handle(@Nullable AbstractEntity entity) {
    AbstractEntity outer = handled;
    handled = entity;
    return outer;
  }

  @Override
  public @Nullable AbstractEntity handled() {
    return handled;
  }

  @Override
  public void after(Clock clock) {
    lookAround();
  }

  private void lookAround() {
    announce();
    inside.removeIf(this::hasLeft);
  }

  /** Tells of any move among the stations. A process tells of all else by itself. */
  private boolean hasLeft(Traveller traveller) {
    Kernel run = Objects.requireNonNull(kernel);
    AbstractEntity entity = traveller.entity;
    Whereabouts now = Whereabouts.of(run, entity);
    if (now != null && !now.equals(traveller.seen)) {
      tell(entity, now.deed(), now.doing());
    }
    traveller.seen = now;
    if (Entities.process(entity) instanceof AbstractProcess process) {
      return process.hasEnded();
    } else if (now != null || Population.isInside(entity)) {
      return false;
    }
    boolean exited = Entities.status(entity) == Entities.EXITED;
    tell(
        entity,
        exited ? "exits" : "leaves unserved" + Whereabouts.last(run, entity),
        Doing.NOTHING);
    return true;
  }

  /** Says so if there was no such entity, or if lines were left out unasked. */
  Optional<String> notice() {
    if (kernel != null && followed.isEmpty()) {
      return Optional.of(
          "there is no entity %d to follow: replication %d had only %d"
              .formatted(filter.entity(), filter.replication(), kernel.population().made()));
    }
    return told >= limit && filter.limit() == 0
        ? Optional.of(
            "the story stops after " + told + " lines; raise --log-limit, or use --log-from")
        : Optional.empty();
  }
}
