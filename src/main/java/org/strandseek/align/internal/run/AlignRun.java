package org.strandseek.align.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.strandseek.align.AlignTotals;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.record.ReadGroups;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.CramBases;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.sam.ReferenceBases;

/** One run of the aligner: its lanes in turn, each with its own read group and insert sizes. */
public final class AlignRun implements Closeable {
  private final SeedIndex index;
  private final AlignSettings settings;
  private final Execution execution;
  private final ReferenceBases bases;
  private final List<LaneSettings> lanes = new ArrayList<>();
  private final ReadGroups groups = new ReadGroups();

  /** By their lanes' numbers. */
  private final Map<Integer, LaneReader> open = new HashMap<>();

  private boolean begun;

  /** Reads the lanes' headers, for their read groups. */
  public AlignRun(
      SeedIndex index, AlignSettings settings, List<LaneSettings> lanes, Execution execution)
      throws IOException {
    this.index = index;
    this.settings = settings;
    this.execution = execution;
    this.bases = new CramBases("the reference for aligning", index::reference);
    try {
      for (LaneSettings lane : lanes) {
        this.lanes.add(lane.orInGroup(settings.readGroup()));
        groups.add(lane.reads().sources().get(0).name(), groupsOf(this.lanes.size() - 1));
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private List<String> groupsOf(int number) throws IOException {
    LaneSettings lane = lanes.get(number);
    if (lane.group() != null) {
      return List.of(lane.group().line());
    }
    // A stream can be opened only once. A hundred files need not all be open from the start.
    if (number == 0 || !lane.reads().sources().stream().allMatch(AlignRun::isFile)) {
      return reader(number).declaredGroups();
    }
    try (LaneReader reader = new LaneReader(lane, bases, Execution.defaults().withThreads(1))) {
      return reader.declaredGroups();
    }
  }

  private static boolean isFile(Source source) {
    return source.path().filter(Files::isRegularFile).isPresent();
  }

  private LaneReader reader(int number) throws IOException {
    LaneReader reader = open.get(number);
    if (reader == null) {
      reader = new LaneReader(lanes.get(number), bases, execution);
      open.put(number, reader);
    }
    return reader;
  }

  /** The @RG lines of all lanes. */
  public Collection<String> groups() {
    return groups.lines();
  }

  /** Instead of a run: the pairing that it would use for its first lane. */
  public PairModel firstPairing() throws IOException {
    return laneRun(0).learnPairing();
  }

  private LaneRun laneRun(int number) throws IOException {
    LaneSettings lane = lanes.get(number);
    return new LaneRun(
        index, settings.withReadGroup(lane.group()), reader(number), lane.reads().isPaired());
  }

  public AlignTotals run(Supplier<SamLine.Buffer> buffers) throws IOException {
    if (begun) {
      throw new IllegalStateException("a run reads its lanes only once");
    }
    begun = true;
    AlignCounts counts = new AlignCounts();
    List<AlignTotals.ProperPairs> proper = new ArrayList<>();
    for (int number = 0; number < lanes.size(); number++) {
      laneRun(number)
          .run(execution, buffers, counts)
          .map(AlignRun::describe)
          .ifPresent(proper::add);
      Objects.requireNonNull(open.remove(number)).close();
    }
    counts.warn(execution.warnings());
    return new AlignTotals(
        counts.reads,
        counts.mapped,
        counts.local,
        counts.properlyPaired,
        counts.edits.counts(),
        counts.insertSizes.counts(),
        proper);
  }

  private static AlignTotals.ProperPairs describe(PairModel pairing) {
    return new AlignTotals.ProperPairs(
        pairing.orientation(), pairing.sizes().least(), pairing.sizes().most());
  }

  @Override
  public void close() throws IOException {
    for (LaneReader reader : open.values()) {
      reader.close();
    }
    open.clear();
  }
}
