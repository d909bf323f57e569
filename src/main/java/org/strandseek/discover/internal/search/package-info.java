/** From enriched words to a matrix. */
@NullMarked
package org.strandseek.discover.internal.search;

import org.jspecify.annotations.NullMarked;
