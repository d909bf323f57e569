package org.strandseek.find.internal.engine;

import java.util.List;
import org.strandseek.find.internal.query.Probes;

/**
 * The engines for a set of probes.
 *
 * @param reasons a line for each kind of engine: what it got, and why
 */
public record Plan(Probes probes, List<Engine> engines, List<String> reasons) {}
