/**
 * The link of each edge among the older edges, as bit sets. Not part of the API. Depends on the
 * ranked graph.
 */
@NullMarked
package org.newvr.internal.link;

import org.jspecify.annotations.NullMarked;
