/**
 * What two sequences share: exact matches ({@link org.strandseek.compare.Comparison}) and edit
 * distance ({@link org.strandseek.compare.EditDistance}).
 */
@NullMarked
package org.strandseek.compare;

import org.jspecify.annotations.NullMarked;
