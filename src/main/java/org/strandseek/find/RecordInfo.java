package org.strandseek.find;

import java.util.OptionalLong;
import org.strandseek.io.Source;

/**
 * The record that a result lies in.
 *
 * @param source where it was read from
 * @param number its place there, from 1
 * @param id its header's first word; a byte that is not UTF-8 is kept as U+DC00 plus its value
 * @param circularLength its length if it was searched as a circle
 */
public record RecordInfo(Source source, long number, String id, OptionalLong circularLength) {}
