/** Readers of the files in which matrices and backgrounds are kept. */
@NullMarked
package org.strandseek.matrix.internal.file;

import org.jspecify.annotations.NullMarked;
