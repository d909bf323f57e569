/** Weight matrices: reading them, and finding their sites with exact p-values. */
@NullMarked
package org.strandseek.matrix;

import org.jspecify.annotations.NullMarked;
