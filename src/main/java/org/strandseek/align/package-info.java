/** Read alignment that misses no placement within a budget of edits. */
@NullMarked
package org.strandseek.align;

import org.jspecify.annotations.NullMarked;
