package org.strandseek.discover.internal.enrichment;

/**
 * A threshold, and how many sequences of each set have a site that reaches it.
 *
 * @param score in hundredths
 * @param evidence the log-likelihood ratio for an enrichment, in nats
 */
public record Cutoff(int score, int hits, int controlHits, double evidence) {}
