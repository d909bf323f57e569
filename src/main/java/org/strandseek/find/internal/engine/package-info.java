/**
 * The planner and its engines, which find the candidates of probes in a slice of text. Not part of
 * the API.
 */
@NullMarked
package org.strandseek.find.internal.engine;

import org.jspecify.annotations.NullMarked;
