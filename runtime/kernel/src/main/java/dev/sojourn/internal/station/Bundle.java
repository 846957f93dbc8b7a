package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.JobGroup;
import dev.sojourn.internal.kernel.Kernel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A served batch that travels on as its first member. The others wait here for it. */
public final class Bundle implements JobGroup {
  private final Kernel kernel;
  private final AbstractEntity carrier;
  private final List<AbstractEntity> members;
  private final @Nullable JobGroup earlier;

  private Bundle(Kernel kernel, AbstractEntity carrier, List<AbstractEntity> members) {
    this.kernel = kernel;
    this.carrier = carrier;
    this.members = members;
    earlier = Entities.group(carrier);
  }

  static void tie(Kernel kernel, Request first) {
    List<AbstractEntity> members = first.members().stream().map(Request::entity).toList();
    // Even a batch of one is tied, so that each split undoes exactly one merge.
    Entities.setGroup(
        first.entity,
        new Bundle(
            kernel.peek(
                "merges entities, and who carries whom is not in the state", "remove merge"),
            first.entity,
            members));
  }

  /** The entity itself, and then those that it carries. */
  public static List<AbstractEntity> members(AbstractEntity job) {
    return Entities.group(job) instanceof Bundle bundle ? bundle.present() : List.of(job);
  }

  /** Undoes the latest merge of an entity that arrives at a station. */
  @SuppressWarnings("unchecked") // The station has vouched for each.
  static <E extends AbstractEntity> List<E> untie(E job, StationNode<E> at) {
    List<AbstractEntity> members = members(job);
    members.forEach(member -> Routes.requireTaken(at, member));
    if (Entities.group(job) instanceof Bundle bundle) {
      Entities.setGroup(job, bundle.earlier);
    }
    return (List<E>) members;
  }

  @Override
  public void returned(boolean served) {
    Entities.setGroup(carrier, earlier);
    for (AbstractEntity member : present()) {
      Jobs.end(kernel, member, served);
    }
  }

  /** The members that have not been aborted. */
  private List<AbstractEntity> present() {
    return members.stream().filter(member -> Entities.request(member) != Jobs.ABORTED).toList();
  }
}
