/** The running process: its streams, files, progress bar and summary. */
@NullMarked
package org.strandseek.cli.process;

import org.jspecify.annotations.NullMarked;
