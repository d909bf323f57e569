package org.strandseek.find.internal.hit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.strandseek.find.Hit;
import org.strandseek.find.Totals;
import org.strandseek.find.internal.query.Query;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.search.internal.run.Draft;
import org.strandseek.search.internal.run.HitSink;
import org.strandseek.search.internal.run.Relay;
import org.strandseek.search.internal.run.SearchRun;

/** A run that ends by saying why nothing was found, where the cause is plain. */
public final class ExplainedRun extends Relay<Hit> {
  /** One usual guide in sixteen ends in NGG by chance, so only a longer one is suspect. */
  private static final int SHORTEST_GUIDE = 19;

  private final Query query;
  private final HitSink<Hit> sink;
  private final BitSet found = new BitSet();

  private ExplainedRun(Query query, HitSink<Hit> sink) {
    super(sink);
    this.query = query;
    this.sink = sink;
  }

  public static Totals run(
      MotifSearch search, Query query, List<Source> sources, Execution execution, HitSink<Hit> sink)
      throws IOException {
    ExplainedRun run = new ExplainedRun(query, sink);
    GapWatch gaps = new GapWatch(query);
    Totals totals =
        SearchRun.run(search.watchedBy(gaps), query.selection(), sources, execution, run);
    if (totals.results() == 0) {
      gaps.explain(execution.warnings());
    }
    if (run.hasPam()) {
      run.explainGuides(execution.warnings());
    }
    return totals;
  }

  private boolean hasPam() {
    return query.exact5() + query.exact3() > 0;
  }

  private void explainGuides(Consumer<String> warnings) {
    int count = 0;
    String first = "";
    for (int motif = 0; motif < query.motifs().size(); motif++) {
      if (!found.get(motif)
          && !query.templates().containsKey(motif)
          && holdsItsPam(query.motifs().get(motif).sequence())) {
        first = count++ == 0 ? query.motifs().get(motif).name() : first;
      }
    }
    if (count > 0) {
      warnings.accept(
          "guide "
              + Utf8.quote(first)
              + " has no hit, and already "
              + (query.exact3() > 0 ? "ends in" : "begins with")
              + " its PAM"
              + (count > 1 ? ", like " + (count - 1) + " more" : "")
              + "; give guides without it, since --pam adds it");
    }
  }

  private boolean holdsItsPam(String withPam) {
    byte[] letters = withPam.getBytes(US_ASCII);
    int pam = query.exact3() > 0 ? query.exact3() : query.exact5();
    int outer = query.exact3() > 0 ? letters.length - pam : 0;
    int inner = query.exact3() > 0 ? outer - pam : pam;
    return letters.length - 2 * pam >= SHORTEST_GUIDE
        && query.symbols().mismatches(letters, outer, letters, inner, pam, 0) == 0;
  }

  @Override
  public void accept(Hit hit) throws IOException {
    if (hasPam()) {
      found.set(hit.motifIndex());
    }
    sink.accept(hit);
  }

  @Override
  public Optional<Draft<Hit>> draft() {
    return sink.draft().map(Watched::new);
  }

  /** Notes which motifs a draft has hits of. */
  private final class Watched implements Draft<Hit> {
    private final Draft<Hit> draft;
    private List<Hit> hits = List.of();

    Watched(Draft<Hit> draft) {
      this.draft = draft;
    }

    @Override
    public void spell(List<Hit> hits) throws IOException {
      this.hits = hits;
      draft.spell(hits);
    }

    @Override
    public void write() throws IOException {
      if (hasPam()) {
        hits.forEach(hit -> found.set(hit.motifIndex()));
      }
      draft.write();
    }
  }

  @Override
  public void endSource(Source source) throws IOException {
    sink.endSource(source);
  }

  @Override
  public boolean needsEverySource() {
    return sink.needsEverySource();
  }
}
