/** Weights, thresholds, and the exact distribution of scores. */
@NullMarked
package org.strandseek.matrix.internal.score;

import org.jspecify.annotations.NullMarked;
