/**
 * The long way: sparse seeds, chains of them, and the alignment along a chain. Not part of the API.
 */
@NullMarked
package org.strandseek.align.internal.chain;

import org.jspecify.annotations.NullMarked;
