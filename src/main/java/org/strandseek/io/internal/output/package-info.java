/** Files that appear whole or not at all. Not part of the API. */
@NullMarked
package org.strandseek.io.internal.output;

import org.jspecify.annotations.NullMarked;
