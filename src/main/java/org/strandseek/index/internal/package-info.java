/** The 2-bit reference, its sorted table of hashes, and their file. Not part of the API. */
@NullMarked
package org.strandseek.index.internal;

import org.jspecify.annotations.NullMarked;
