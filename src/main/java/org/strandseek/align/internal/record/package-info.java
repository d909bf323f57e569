/** A read and its SAM fields. Not part of the API. */
@NullMarked
package org.strandseek.align.internal.record;

import org.jspecify.annotations.NullMarked;
