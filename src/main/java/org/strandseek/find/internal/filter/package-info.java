/** Records sorted by whether they have a hit. Not part of the API. */
@NullMarked
package org.strandseek.find.internal.filter;

import org.jspecify.annotations.NullMarked;
