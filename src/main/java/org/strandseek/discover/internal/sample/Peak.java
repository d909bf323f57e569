package org.strandseek.discover.internal.sample;

import org.strandseek.seq.Strand;

/**
 * A row of a BED file, from 0 and half-open.
 *
 * @param line its line in the file
 * @param summit the position that narrowPeak gives, or else the middle
 */
record Peak(long line, String chromosome, long start, long end, long summit, Strand strand) {}
