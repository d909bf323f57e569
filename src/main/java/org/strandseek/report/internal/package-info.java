/** Results as tables, BED, GFF3, pictures and pages, for the command. Not part of the API. */
@NullMarked
package org.strandseek.report.internal;

import org.jspecify.annotations.NullMarked;
