/**
 * Affine alignment: the banded DP, a placement's CIGAR, and the second try for a read without a
 * placement. Not part of the API.
 */
@NullMarked
package org.strandseek.align.internal.affine;

import org.jspecify.annotations.NullMarked;
