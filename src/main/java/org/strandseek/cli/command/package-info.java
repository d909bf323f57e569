/** One class for each command, with its options, help and checks. */
@NullMarked
package org.strandseek.cli.command;

import org.jspecify.annotations.NullMarked;
