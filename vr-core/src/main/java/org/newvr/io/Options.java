package org.newvr.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file. Null, {@link #GUESS} and no columns leave it open. */
record Options(
    @Nullable Format format,
    char separator,
    char decimalMark,
    @Nullable Boolean header,
    @Nullable Charset encoding,
    List<String> columns) {
  static final char GUESS = 0;

  static boolean canSeparate(char c) {
    boolean isMark = c >= ' ' && c < 127 && !Character.isLetterOrDigit(c);
    return c == '\t' || (isMark && "\"#+-.".indexOf(c) < 0);
  }

  Options withFormat(@Nullable Format other) {
    return new Options(other, separator, decimalMark, header, encoding, columns);
  }

  /** Returns whether the format is a triangle's entries in order, however they fall into lines. */
  boolean isListOfEntries() {
    return format == Format.LOWER_DISTANCE || format == Format.UPPER_DISTANCE;
  }
}
