/** What the searches share: how their results are received. */
@NullMarked
package org.strandseek.search;

import org.jspecify.annotations.NullMarked;
