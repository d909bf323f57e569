/**
 * Sequence formats: which one a content has, and a reader of records for each. Not part of the API.
 */
@NullMarked
package org.strandseek.io.internal.format;

import org.jspecify.annotations.NullMarked;
