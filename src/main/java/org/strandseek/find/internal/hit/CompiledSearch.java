package org.strandseek.find.internal.hit;

import java.util.List;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.engine.Planner;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.seq.Strands;

/**
 * A query with its engines. Immutable, so threads share it.
 *
 * @param plans one, or one for each strand where each translates to a text of its own
 * @param context how many letters on each side of a position decide which hits start there
 * @param reach how far beyond a segment's own letters a hit may start and still be reported
 */
public record CompiledSearch(Query query, List<Plan> plans, int context, int reach) {
  /** Throws IllegalArgumentException if the query forces an engine that cannot serve it. */
  public static CompiledSearch of(Query query) {
    List<Plan> plans =
        query.code() != null && query.strands() == Strands.BOTH
            ? List.of(plan(query, Strands.PLUS), plan(query, Strands.MINUS))
            : List.of(plan(query, query.strands()));
    // A hit is up to m + k long, and a rival with the same end starts up to 2k before it.
    int letters =
        plans.get(0).probes().longest() + (query.indels() ? 2 * query.k() : 0) + query.flank();
    return new CompiledSearch(query, plans, query.code() == null ? letters : 3 * letters + 2, 0);
  }

  private static Plan plan(Query query, Strands strands) {
    return Planner.plan(query, new Probes(query, strands));
  }

  /** For a job that joins each hit with those up to so many letters after it. */
  public CompiledSearch withReach(int letters) {
    return new CompiledSearch(query, plans, context, letters);
  }

  /** What a run needs of its chunks. */
  public ChunkReader.Needs needs(boolean verbatim) {
    return new ChunkReader.Needs(query.textAlphabet(), query.topology(), context + reach, verbatim);
  }
}
