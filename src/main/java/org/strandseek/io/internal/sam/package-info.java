/** The layouts of SAM and BAM, as bytes. */
@NullMarked
package org.strandseek.io.internal.sam;

import org.jspecify.annotations.NullMarked;
