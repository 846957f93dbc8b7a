package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A served batch that travels on as its first member. The others wait here for it. */
public final class Bundle implements Escort {
  private final Kernel kernel;
  private final Job carrier;
  private final List<Job> members;
  private final @Nullable Escort earlier;

  private Bundle(Kernel kernel, Job carrier, List<Job> members) {
    this.kernel = kernel;
    this.carrier = carrier;
    this.members = members;
    earlier = carrier.escort;
  }

  static void tie(Kernel kernel, Stay<?> first) {
    List<Job> members = new ArrayList<>();
    first.addJobs(members);
    // Even a batch of one is tied, so that each split undoes exactly one merge.
    first.job.escort =
        new Bundle(
            kernel.peek(
                "merges entities, and who carries whom is not in the state", "remove merge"),
            first.job,
            members);
  }

  /** The entity itself, and then those that it carries. */
  public static List<Job> members(Job job) {
    return job.escort instanceof Bundle bundle ? bundle.members : List.of(job);
  }

  /** Undoes the latest merge of an entity that arrives at a station. */
  @SuppressWarnings("unchecked") // The station has vouched for each.
  static <E extends Job> List<E> untie(E job, Node<E> at) {
    List<Job> members = members(job);
    members.forEach(member -> Routes.requireTaken(at, member));
    if (job.escort instanceof Bundle bundle) {
      job.escort = bundle.earlier;
    }
    return (List<E>) members;
  }

  @Override
  public void returned(boolean served) {
    carrier.escort = earlier;
    for (Job member : members) {
      Jobs.end(kernel, member, served);
    }
  }
}
