package org.newvr.complex;

/**
 * How much of a filtration a stored complex holds.
 *
 * @param maxHomologyDimension the highest dimension whose homology is not distorted by a cut
 * @param threshold the scale at which it was told to stop, or infinity
 * @param cutOff whether the filtration goes on past the threshold
 */
record Extent(int maxHomologyDimension, double threshold, boolean cutOff) {}
