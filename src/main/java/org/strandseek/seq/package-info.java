/** The vocabulary that every job shares: alphabets and strands. */
@NullMarked
package org.strandseek.seq;

import org.jspecify.annotations.NullMarked;
