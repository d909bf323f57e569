package org.strandseek.discover.internal.run;

import java.util.List;
import org.strandseek.discover.internal.search.Widths;
import org.strandseek.matrix.Matrix;

/** What a discovery was asked for. */
public record DiscoverySettings(
    Widths widths, int motifs, double eValue, long seed, List<Matrix> known) {}
