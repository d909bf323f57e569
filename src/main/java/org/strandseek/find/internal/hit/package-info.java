/** From a chunk's candidates to its hits. Not part of the API. */
@NullMarked
package org.strandseek.find.internal.hit;

import org.jspecify.annotations.NullMarked;
