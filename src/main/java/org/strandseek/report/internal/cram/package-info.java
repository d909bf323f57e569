/** CRAM's containers, made from BAM records. */
@NullMarked
package org.strandseek.report.internal.cram;

import org.jspecify.annotations.NullMarked;
