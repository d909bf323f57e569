/**
 * The one input layer: bytes are decompressed, recognised, parsed into records and gathered into
 * chunks. Also compressed and all-or-nothing output. Not part of the API.
 */
@NullMarked
package org.strandseek.io.internal;

import org.jspecify.annotations.NullMarked;
