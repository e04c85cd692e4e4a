/**
 * Numbers, CSV and JSON as bytes, files written whole, and the terminal. Not part of the API.
 * Depends on {@code run}.
 */
@NullMarked
package org.newvr.cli.internal.output;

import org.jspecify.annotations.NullMarked;
