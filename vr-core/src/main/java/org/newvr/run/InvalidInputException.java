package org.newvr.run;

/** Data or an option that cannot be used. The message names the cause, the place and the remedy. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message fit to show to a user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message fit to show to a user, and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
