/** Maximal exact matches: the engines that find them, and their places in the records. */
@NullMarked
package org.strandseek.compare.internal.match;

import org.jspecify.annotations.NullMarked;
