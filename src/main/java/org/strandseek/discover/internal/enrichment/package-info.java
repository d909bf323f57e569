/** Whether a matrix has sites in more sequences than in their control. */
@NullMarked
package org.strandseek.discover.internal.enrichment;

import org.jspecify.annotations.NullMarked;
