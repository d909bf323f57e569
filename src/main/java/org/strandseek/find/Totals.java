package org.strandseek.find;

/**
 * How much a run read and found.
 *
 * @param records the records read to their end
 * @param letters the letters in them
 * @param results the hits or products reported
 */
public record Totals(long records, long letters, long results) {}
