/** Results as pictures and pages. Not part of the API. */
@NullMarked
package org.strandseek.report.internal.page;

import org.jspecify.annotations.NullMarked;
