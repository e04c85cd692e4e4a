/** {@link org.newvr.Rips}, the one-call entry. Depends on the engines and on vr-core. */
@NullMarked
package org.newvr;

import org.jspecify.annotations.NullMarked;
