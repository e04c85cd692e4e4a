/** The backward edge collapse on a ranked graph. Depends on {@code internal.graph}. */
@NullMarked
package org.newvr.internal.collapse;

import org.jspecify.annotations.NullMarked;
