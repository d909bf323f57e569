/** Seeds and placements: every place where a read fits within its budget. Not part of the API. */
@NullMarked
package org.strandseek.align.internal.seed;

import org.jspecify.annotations.NullMarked;
