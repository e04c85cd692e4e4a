/** Short programs, each complete in one file. Those that draw take a folder for the pictures. */
@NullMarked
package org.newvr.examples;

import org.jspecify.annotations.NullMarked;
