/** A search's settings, and its motifs as probes and pieces. Not part of the API. */
@NullMarked
package org.strandseek.find.internal.query;

import org.jspecify.annotations.NullMarked;
