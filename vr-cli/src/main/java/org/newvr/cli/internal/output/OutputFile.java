package org.newvr.cli.internal.output;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.newvr.run.InvalidInputException;

/**
 * A file that is written whole or not at all: a draft beside it takes its name at {@link #commit}.
 * Devices and pipes cannot be replaced, and are written directly.
 */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

  private final String name;
  private final Path target;
  private @Nullable File draft;
  private @Nullable FileOutputStream stream;
  private boolean discarded;

  /** Touches nothing yet, but refuses a path that cannot be written, so no work is done in vain. */
  public OutputFile(Path path) {
    name = path.toString();
    target = destination(path);
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw refusal("it is a folder");
    }
    if (isStream(target)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw refusal("there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw refusal("permission is denied");
    }
  }

  private InvalidInputException refusal(String problem) {
    return new InvalidInputException(
        "Cannot write " + name + ": " + problem + ". Choose another path.");
  }

  /** Follows symbolic links, even to a file that does not exist yet, so that they survive. */
  private Path destination(Path path) {
    Path file = path.toAbsolutePath();
    for (int links = 0; !isStream(file) && Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw refusal("its symbolic links form a loop");
      }
      try {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      } catch (IOException e) {
        throw new WriteException(name, e);
      }
    }
    return file;
  }

  private static boolean isStream(Path file) {
    return file.startsWith("/dev/fd")
        || file.startsWith("/proc/self/fd")
        || (Files.exists(file) && !Files.isRegularFile(file));
  }

  /** Returns whether writing this would replace the file at another path. */
  public boolean replaces(Path other) {
    try {
      return !isStream(target)
          && Files.isSameFile(target.normalize(), other.toAbsolutePath().normalize());
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  /** Opens the sink to write to. Flush it before {@link #commit}. */
  public TextSink open() {
    try {
      if (isStream(target)) {
        stream = new FileOutputStream(target.toFile(), true);
        return new TextSink(stream, name);
      }
      ExitHook.add(this::abandon);
      return new TextSink(openDraft(), name);
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }

  private synchronized FileOutputStream openDraft() throws IOException {
    requireNotDiscarded();
    File fresh;
    do {
      fresh = target.resolveSibling(".newvr-" + Long.toHexString(System.nanoTime())).toFile();
    } while (!fresh.createNewFile());
    draft = fresh;
    stream = new FileOutputStream(fresh);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(fresh.toPath(), old.readAttributes().permissions());
    }
    return stream;
  }

  /** Puts what was written in place. */
  public synchronized void commit() {
    requireNotDiscarded();
    try {
      if (stream != null) {
        stream.close();
      }
      if (draft != null) {
        Files.move(draft.toPath(), target, StandardCopyOption.ATOMIC_MOVE);
        draft = null;
      }
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
  }

  private void requireNotDiscarded() {
    if (discarded) {
      throw new CancellationException();
    }
  }

  /**
   * Removes the draft on a signal. Closing it would make the thread that is still writing report a
   * failure, so that is done only where an open file cannot be deleted.
   */
  private synchronized void abandon() {
    discarded = true;
    if (draft != null && !draft.delete()) {
      discard();
    }
  }

  /** Drops whatever was not committed. */
  public synchronized void discard() {
    discarded = true;
    try {
      if (stream != null) {
        stream.close();
      }
    } catch (IOException e) {
      // What could not be written was about to be dropped.
    }
    if (draft != null && draft.delete()) {
      draft = null;
    }
  }
}
