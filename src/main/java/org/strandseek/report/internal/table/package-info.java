/** Results as text: tables, BED, GFF3 and alignments for reading. Not part of the API. */
@NullMarked
package org.strandseek.report.internal.table;

import org.jspecify.annotations.NullMarked;
