/**
 * Reads points, distances and tables from files; start at {@link org.newvr.io.DataReader}. Depends
 * on {@code space} and {@code run}.
 */
@NullMarked
package org.newvr.io;

import org.jspecify.annotations.NullMarked;
