package org.strandseek.report.internal.cram;

import org.strandseek.index.internal.Reference;
import org.strandseek.io.internal.sam.AlignmentHeader;

/**
 * What all containers of a CRAM file share.
 *
 * @param minorVersion 0 or 1, after 3
 */
public record CramFormat(
    AlignmentHeader header, Reference reference, boolean sorted, int minorVersion) {}
