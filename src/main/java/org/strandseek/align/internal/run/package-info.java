/** A read's way through the stages, and the run over all reads. Not part of the API. */
@NullMarked
package org.strandseek.align.internal.run;

import org.jspecify.annotations.NullMarked;
