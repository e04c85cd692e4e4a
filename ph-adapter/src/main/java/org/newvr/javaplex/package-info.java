/**
 * JavaPlex as an engine, and our streams and barcodes as JavaPlex objects. The jar is bound at run
 * time. Depends on {@code persistence} and {@code complex}.
 */
@NullMarked
package org.newvr.javaplex;

import org.jspecify.annotations.NullMarked;
