/** Letter tables and CIGAR strings. Not part of the API. */
@NullMarked
package org.strandseek.seq.internal;

import org.jspecify.annotations.NullMarked;
