package org.strandseek.find.internal.hit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.engine.Planner;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.find.internal.query.Template;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Symbols;

/**
 * A query with its engines. Immutable, so threads share it.
 *
 * @param plans one; more where each strand translates to a text of its own, or where the motifs
 *     have more classes than there are letters for
 * @param context how many letters on each side of a position decide which hits start there
 * @param reach how far beyond a segment's own letters a hit may start and still be reported
 */
public record CompiledSearch(Query query, List<Plan> plans, int context, int reach) {
  /** Throws IllegalArgumentException if the query forces an engine that cannot serve it. */
  public static CompiledSearch of(Query query) {
    List<Plan> plans = new ArrayList<>();
    Set<Integer> classes = new LinkedHashSet<>();
    int first = 0;
    for (Map.Entry<Integer, Template> entry : query.templates().entrySet()) {
      Set<Integer> more = new LinkedHashSet<>(classes);
      more.addAll(entry.getValue().classes());
      if (more.size() > Symbols.MOST_CLASSES) {
        addPlans(query, classes, first, entry.getKey(), plans);
        first = entry.getKey();
        more = entry.getValue().classes();
      }
      classes = more;
    }
    addPlans(query, classes, first, query.motifs().size(), plans);
    int longest = 0;
    for (Plan plan : plans) {
      longest = Math.max(longest, plan.probes().longest());
    }
    // A hit is up to m + k long, and a rival with the same end starts up to 2k before it. With one
    // letter more, a hit that touches the end of its context is at the end of its record.
    int letters =
        longest
            + (query.indels() ? 2 * query.k() : 0)
            + query.flank()
            + (query.templates().isEmpty() ? 0 : 1);
    return new CompiledSearch(
        query, List.copyOf(plans), query.code() == null ? letters : 3 * letters + 2, 0);
  }

  private static void addPlans(
      Query query, Set<Integer> classes, int first, int last, List<Plan> plans) {
    Query spelled = classes.isEmpty() ? query : query.in(query.symbols().withClasses(classes));
    boolean twoTexts = query.code() != null && query.strands() == Strands.BOTH;
    for (Strands strands :
        twoTexts ? List.of(Strands.PLUS, Strands.MINUS) : List.of(query.strands())) {
      plans.add(Planner.plan(spelled, new Probes(spelled, strands, first, last)));
    }
  }

  /** For a job that joins each hit with those up to so many letters after it. */
  public CompiledSearch withReach(int letters) {
    return new CompiledSearch(query, plans, context, letters);
  }

  /** What a run needs of its chunks. */
  public ChunkReader.Needs needs(boolean verbatim) {
    return new ChunkReader.Needs(
        query.textAlphabet(), query.topology(), context + reach, verbatim, query.ignoresGaps());
  }
}
