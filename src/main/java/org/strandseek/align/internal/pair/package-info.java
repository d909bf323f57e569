/** The choice among placements, alone and in pairs, and its MAPQ. Not part of the API. */
@NullMarked
package org.strandseek.align.internal.pair;

import org.jspecify.annotations.NullMarked;
