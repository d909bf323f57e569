/**
 * Affine alignment: a placement's CIGAR, and the second try for a read without one. Not part of the
 * API.
 */
@NullMarked
package org.strandseek.align.internal.affine;

import org.jspecify.annotations.NullMarked;
