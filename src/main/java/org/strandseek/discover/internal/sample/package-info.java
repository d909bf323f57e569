/** Sets of sequences in memory, from files or regions, and their controls. */
@NullMarked
package org.strandseek.discover.internal.sample;

import org.jspecify.annotations.NullMarked;
