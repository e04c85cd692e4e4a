/**
 * Checks of arguments that several packages make. Not part of the API. Depends on {@code
 * persistence}.
 */
@NullMarked
package org.newvr.internal.check;

import org.jspecify.annotations.NullMarked;
