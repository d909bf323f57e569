/** The runs behind the two facades. */
@NullMarked
package org.strandseek.discover.internal.run;

import org.jspecify.annotations.NullMarked;
