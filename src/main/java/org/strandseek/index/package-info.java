/** The index of a reference, which {@code align} needs and {@code find} can use. */
@NullMarked
package org.strandseek.index;

import org.jspecify.annotations.NullMarked;
