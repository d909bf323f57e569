/** Records gathered into chunks, the unit that a thread works on. Not part of the API. */
@NullMarked
package org.strandseek.io.internal.chunk;

import org.jspecify.annotations.NullMarked;
