package org.strandseek.spark;

import java.io.Serializable;
import org.strandseek.report.internal.table.Table;
import org.strandseek.seq.Alphabet;

/**
 * What a search's job must know beside its {@link Searcher}.
 *
 * @param splitSize the stored bytes for a task
 * @param splittable whether a file's parts can be searched apart
 */
public record SearchSettings(
    Alphabet alphabet,
    boolean best,
    long maxHits,
    boolean count,
    Format format,
    Table.Style style,
    long splitSize,
    boolean splittable)
    implements Serializable {
  /** The formats of a folder of hits. */
  public enum Format {
    TSV,
    BED,
    JSONL,
    PARQUET
  }
}
