/**
 * A search's run over chunks, however its hits are found: order, best, limits, counts, totals. Not
 * part of the API.
 */
@NullMarked
package org.strandseek.search.internal.run;

import org.jspecify.annotations.NullMarked;
