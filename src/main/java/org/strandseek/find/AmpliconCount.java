package org.strandseek.find;

import org.strandseek.io.Source;

/**
 * What one primer pair gives in one source.
 *
 * @param records how many records have a product
 * @param forwardSites the forward primer's hits on both strands, in a product or not
 * @param reverseSites the same for the reverse primer
 */
public record AmpliconCount(
    PrimerPair pair,
    Source source,
    long products,
    long records,
    long forwardSites,
    long reverseSites) {}
