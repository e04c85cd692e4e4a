package org.newvr.run;

/** Work that does not fit in memory or passes a limit. The message says what would fit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message fit to show to a user. */
  public TooLargeException(String message) {
    super(message);
  }

  /** Creates the exception with a message fit to show to a user, and the failure behind it. */
  public TooLargeException(String message, Throwable cause) {
    super(message, cause);
  }
}
