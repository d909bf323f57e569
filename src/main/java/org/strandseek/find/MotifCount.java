package org.strandseek.find;

import java.util.List;
import org.strandseek.io.Source;

/**
 * How often a motif occurs in one source.
 *
 * @param motif the motif, with its PAM if there is one
 * @param source the source
 * @param hits the number of hits
 * @param records the number of records with at least one
 * @param hitsByErrors the hits with 0 errors, with 1, and so on up to the number allowed
 */
public record MotifCount(
    Motif motif, Source source, long hits, long records, List<Long> hitsByErrors) {}
