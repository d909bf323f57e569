package org.strandseek.find;

import java.util.List;

/**
 * The engines for a set of probes.
 *
 * @param reasons a line for each kind of engine: what it got, and why
 */
record Plan(Probes probes, List<Engine> engines, List<String> reasons) {}
