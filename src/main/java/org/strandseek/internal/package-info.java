/** Plumbing with no biology in it: buffers, the pipeline, spill files. Not part of the API. */
@NullMarked
package org.strandseek.internal;

import org.jspecify.annotations.NullMarked;
