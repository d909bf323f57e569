/** DNA as bit planes, and the loops over them. Not part of the API. */
@NullMarked
package org.strandseek.search.internal.plane;

import org.jspecify.annotations.NullMarked;
