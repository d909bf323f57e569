/** Patterns as people write them: notation, files and tables. Not part of the API. */
@NullMarked
package org.strandseek.find.internal.pattern;

import org.jspecify.annotations.NullMarked;
