/**
 * The commands and options, each declared once, and the parser, help and shell completion made from
 * them. Not part of the API. Depends on {@code run}.
 */
@NullMarked
package org.newvr.cli.internal.syntax;

import org.jspecify.annotations.NullMarked;
