/** Edit-distance kernels and the rule that picks one hit for a site. Not part of the API. */
@NullMarked
package org.strandseek.edit.internal;

import org.jspecify.annotations.NullMarked;
