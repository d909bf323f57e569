/**
 * Motif search: every match within k errors. Start at {@link org.strandseek.find.Finder}.
 *
 * <p>Inside, a motif becomes a probe for each strand, the planner gives each probe an engine, the
 * engines mark sites in a slice of text, and the resolver turns sites into hits.
 */
@NullMarked
package org.strandseek.find;

import org.jspecify.annotations.NullMarked;
