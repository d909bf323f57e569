/**
 * The aligner's stages: seeding and placement, the local second try, pairing, SAM fields. Not part
 * of the API.
 */
@NullMarked
package org.strandseek.align.internal;

import org.jspecify.annotations.NullMarked;
