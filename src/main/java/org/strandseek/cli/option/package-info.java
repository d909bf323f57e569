/** Options: how a command declares them, how they are parsed, and the help that lists them. */
@NullMarked
package org.strandseek.cli.option;

import org.jspecify.annotations.NullMarked;
