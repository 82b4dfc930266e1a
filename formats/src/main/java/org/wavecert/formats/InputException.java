package org.wavecert.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cannot be used. The message names the place, the cause and the likely fix. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean pastLimit;

  public InputException(String message) {
    this(message, false);
  }

  private InputException(String message, boolean pastLimit) {
    super(message);
    this.pastLimit = pastLimit;
  }

  /** For input that may be well formed, but is too large. */
  public static InputException pastLimit(String problem) {
    return new InputException(problem, true);
  }

  /** For a file that the system refuses, as in {@code of(path, "read", e)}. */
  public static InputException of(Path file, String verb, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file or directory";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException taken) {
      cause = taken.getFile() + " is a file, not a directory";
    } else if (e instanceof FileSystemException refused && refused.getReason() != null) {
      cause = refused.getReason();
    } else {
      cause = String.valueOf(e.getMessage());
    }
    return new InputException(file + ": cannot " + verb + " it: " + cause);
  }

  /** The same problem, with its place in front. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage(), pastLimit);
  }

  public boolean isPastLimit() {
    return pastLimit;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
