package dev.sojourn.internal.experiment.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/** The operations that a network disk may refuse. */
class Disk {
  /** Locks a file until it is closed; false if another run has it. */
  boolean lock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  void permit(Path file, Set<PosixFilePermission> permissions) throws IOException {
    Files.setPosixFilePermissions(file, permissions);
  }

  void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Why an operation failed. The message of some exceptions holds only the names of the files. */
  static String reason(Throwable failure) {
    if (failure instanceof FileSystemException refusal) {
      if (refusal.getReason() != null) {
        return refusal.getReason();
      }
      return refusal instanceof AccessDeniedException
          ? "Permission denied"
          : refusal instanceof NoSuchFileException
              ? "No such file or directory"
              : refusal.getClass().getSimpleName();
    }
    return failure.getCause() == null ? "" + failure.getMessage() : reason(failure.getCause());
  }
}
