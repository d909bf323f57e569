/** The classic exact string matchers, over any byte alphabet, and the rolling hash. */
@NullMarked
package org.strandseek.match;

import org.jspecify.annotations.NullMarked;
