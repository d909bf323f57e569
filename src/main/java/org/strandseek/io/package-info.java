/** Where sequences come from, and how a run over them uses the machine. */
@NullMarked
package org.strandseek.io;

import org.jspecify.annotations.NullMarked;
