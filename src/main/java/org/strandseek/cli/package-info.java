/**
 * The command line: options in, a library call, an exit status out. Only {@link
 * org.strandseek.cli.Main} is public, and only to be started.
 */
@NullMarked
package org.strandseek.cli;

import org.jspecify.annotations.NullMarked;
