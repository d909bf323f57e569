/** Motif search: every match within k errors. Start at {@link org.strandseek.find.Finder}. */
@NullMarked
package org.strandseek.find;

import org.jspecify.annotations.NullMarked;
