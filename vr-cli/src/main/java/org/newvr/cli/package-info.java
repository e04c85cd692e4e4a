/**
 * The newvr command: one class for each subcommand. Depends on the whole library; nothing depends
 * on it.
 */
@NullMarked
package org.newvr.cli;

import org.jspecify.annotations.NullMarked;
