/**
 * Slow, plain implementations of the definitions, and seeded inputs for them. Depends on the JDK
 * alone.
 */
@NullMarked
package org.newvr.oracle;

import org.jspecify.annotations.NullMarked;
