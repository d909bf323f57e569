/** How much two matrices are alike. */
@NullMarked
package org.strandseek.discover.internal.known;

import org.jspecify.annotations.NullMarked;
