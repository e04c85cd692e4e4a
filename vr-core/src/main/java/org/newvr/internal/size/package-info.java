/**
 * How large an explicit complex will be, and what to do if it will not fit. Not part of the API.
 * Depends on the ranked graph and the tree's storage.
 */
@NullMarked
package org.newvr.internal.size;

import org.jspecify.annotations.NullMarked;
