package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.replicate.Responses;
import dev.sojourn.internal.experiment.store.Journal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps another oracle's answers in a journal, and gives those that it holds without asking. A
 * search depends on nothing else, so it resumes by starting again. Failures are not kept, since
 * their cause may have been mended.
 */
final class JournalledOracle implements Oracle {
  private static final int VERSION = 1;

  /** A kill loses the runs of no more than this time, and quick ones share a line. */
  private static final long PAUSE_NANOS = 200_000_000;

  private final Oracle source;
  private final Journal journal;
  private final Map<Query, Responses> kept = new HashMap<>();
  private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
  private long written = System.nanoTime();

  JournalledOracle(Oracle source, Journal journal) {
    this.source = source;
    this.journal = journal;
    journal.runs().forEach(this::load);
  }

  @Override
  public int runsToTrust() {
    return source.runsToTrust();
  }

  @Override
  public void answer(List<Query> queries, BiConsumer<Query, Answer> told) {
    List<Query> open = new ArrayList<>();
    Set<Design> overflowed = new HashSet<>();
    for (Query query : queries) {
      Responses known = kept.remove(query);
      if (known != null) {
        told.accept(query, Answer.of(known));
        if (known.overflowed()) {
          overflowed.add(query.design());
        }
      } else if (!overflowed.contains(query.design())) {
        open.add(query);
      }
    }
    if (open.isEmpty()) {
      return;
    }
    try {
      source.answer(
          open,
          (query, answer) -> {
            keep(query, answer.responses());
            told.accept(query, answer);
          });
    } finally {
      flush();
    }
  }

  private void keep(Query query, @Nullable Responses responses) {
    if (responses == null) {
      return;
    }
    try (DataOutputStream out = new DataOutputStream(unwritten)) {
      if (unwritten.size() == 0) {
        out.writeByte(VERSION);
      }
      out.writeBoolean(query.seeds() == SeedSet.SEARCH);
      out.writeInt(query.replication());
      int[] places = query.design().places();
      out.writeShort(places.length);
      for (int place : places) {
        out.writeInt(place);
      }
      out.writeShort(responses.sums().length);
      for (double sum : responses.sums()) {
        out.writeDouble(sum);
      }
      out.writeLong(responses.events());
      out.writeLong(responses.fingerprint());
      out.writeUTF(responses.growth());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (System.nanoTime() - written > PAUSE_NANOS) {
      flush();
    }
  }

  private void flush() {
    if (unwritten.size() > 0) {
      journal.addRuns(unwritten.toByteArray());
      unwritten.reset();
      written = System.nanoTime();
    }
  }

  private void load(byte[] line) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(line))) {
      // The runs of a later version are made again.
      boolean known = in.readByte() == VERSION;
      while (known && in.available() > 0) {
        SeedSet seeds = in.readBoolean() ? SeedSet.SEARCH : SeedSet.RANKING;
        int replication = in.readInt();
        int[] places = new int[in.readUnsignedShort()];
        for (int i = 0; i < places.length; i++) {
          places[i] = in.readInt();
        }
        double[] sums = new double[in.readUnsignedShort()];
        for (int i = 0; i < sums.length; i++) {
          sums[i] = in.readDouble();
        }
        kept.put(
            new Query(seeds, new Design(places), replication),
            new Responses(sums, in.readLong(), in.readLong(), in.readUTF()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
