/** Stored bytes and their content: compression and wide encodings. Not part of the API. */
@NullMarked
package org.strandseek.io.internal.codec;

import org.jspecify.annotations.NullMarked;
