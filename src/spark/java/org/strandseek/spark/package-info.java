/** {@code find} and {@code align} as Spark jobs, on the same engine. Not part of the API. */
@NullMarked
package org.strandseek.spark;

import org.jspecify.annotations.NullMarked;
