/** The best alignment of two sequences under each cost model. */
@NullMarked
package org.strandseek.compare.internal.distance;

import org.jspecify.annotations.NullMarked;
