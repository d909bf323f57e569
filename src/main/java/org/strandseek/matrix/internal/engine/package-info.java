/** Engines that score the windows of letters in memory. */
@NullMarked
package org.strandseek.matrix.internal.engine;

import org.jspecify.annotations.NullMarked;
