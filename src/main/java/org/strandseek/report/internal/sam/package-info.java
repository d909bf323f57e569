/** Aligned reads as SAM, BAM and CRAM, sorted and indexed. Not part of the API. */
@NullMarked
package org.strandseek.report.internal.sam;

import org.jspecify.annotations.NullMarked;
