/** The command line: options in, a library call, an exit status out. Not part of the API. */
@NullMarked
package org.strandseek.cli;

import org.jspecify.annotations.NullMarked;
