package org.newvr.cli.internal.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Results that could not be written, as a rule because the disk is full or the reader has gone. */
public final class WriteException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  private final boolean closedPipe;

  WriteException(String name, IOException cause) {
    super(
        "Cannot write to " + name + ": " + reason(cause) + ". Make room, or write elsewhere.",
        cause);
    // The system's own words may be in any language, so look at the stream as well.
    closedPipe =
        reason(cause).toLowerCase(Locale.ROOT).matches("broken pipe|the pipe .*")
            || isPipe(name.equals(Terminal.OUTPUT_NAME) ? "/dev/stdout" : name);
  }

  private static String reason(IOException cause) {
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "the system refused" : reason;
  }

  private static boolean isPipe(String file) {
    try {
      return ((Integer) Files.getAttribute(Path.of(file), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
      return false;
    }
  }

  /** Returns whether the reader merely stopped reading, as {@code head} does. */
  public boolean isClosedPipe() {
    return closedPipe;
  }
}
