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
}
