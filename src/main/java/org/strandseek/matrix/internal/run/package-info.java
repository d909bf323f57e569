/** A scan of sequence files: sites from slices of chunks, their counts and their q-values. */
@NullMarked
package org.strandseek.matrix.internal.run;

import org.jspecify.annotations.NullMarked;
