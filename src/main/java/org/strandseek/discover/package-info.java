/** Which motifs a set of sequences holds: finding new ones, and ranking known ones. */
@NullMarked
package org.strandseek.discover;

import org.jspecify.annotations.NullMarked;
