/**
 * The algorithms of Rieser's "A New Construction of the Vietoris-Rips Complex" as it states them,
 * and its experiment. They share no code with the library, which is timed beside them.
 */
@NullMarked
package org.newvr.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
