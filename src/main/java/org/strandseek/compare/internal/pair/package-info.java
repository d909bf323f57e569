/** Records in memory, and the run over pairs of them. */
@NullMarked
package org.strandseek.compare.internal.pair;

import org.jspecify.annotations.NullMarked;
