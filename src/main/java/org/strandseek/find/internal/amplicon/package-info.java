/** Primers' hits joined into products. Not part of the API. */
@NullMarked
package org.strandseek.find.internal.amplicon;

import org.jspecify.annotations.NullMarked;
