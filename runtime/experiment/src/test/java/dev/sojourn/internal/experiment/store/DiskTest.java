package dev.sojourn.internal.experiment.store;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  @TempDir Path folder;

  private static class NetworkDisk extends Disk {
    @Override
    boolean lock(FileChannel file) throws IOException {
      throw new IOException("No locks available");
    }

    @Override
    void permit(Path file, Set<PosixFilePermission> permissions) throws IOException {
      throw new FileSystemException(file.toString(), null, "Operation not permitted");
    }
  }

  @Test
  void aJournalWithNoLockStillResumesAndSaysWhatIsWeaker() {
    Path path = folder.resolve("journal");
    try (Journal journal = Journal.open(path, List.of("seed=1"), new NetworkDisk())) {
      journal.add(new PointResult());
    }
    try (Journal journal = Journal.open(path, List.of("seed=1"), new NetworkDisk())) {
      assertThat(journal.points()).hasSize(1);
      assertThat(journal.warnings().get(0)).contains("cannot be locked (No locks available)");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPrivateFileStaysPrivateWithNoChmod() throws IOException {
    Path file = old("rw-------");
    assertThat(replace(file, new NetworkDisk())).isEmpty();
    assertThat(Files.readString(file)).isEqualTo("new");
    assertThat(permissions(file)).isEqualTo("rw-------");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsThatNeedChmodAreKeptOrElseReported() throws IOException {
    Path file = old("rw-rw-rw-");
    assertThat(replace(file, new Disk())).isEmpty();
    assertThat(permissions(file)).isEqualTo("rw-rw-rw-");
    Optional<String> warning = replace(file, new NetworkDisk());
    assertThat(Files.readString(file)).isEqualTo("new");
    // Under a umask of 0 the new file needs no chmod.
    assertThat(warning.isPresent()).isEqualTo(!permissions(file).equals("rw-rw-rw-"));
    warning.ifPresent(text -> assertThat(text).contains("in place of rw-rw-rw-"));
  }

  @Test
  void aRefusedRenameGivesItsReasonAndLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("results"), "old");
    Disk refusing =
        new Disk() {
          @Override
          void rename(Path from, Path to) throws IOException {
            throw new AccessDeniedException(from.toString(), to.toString(), null);
          }
        };
    assertThat(assertThrows(BadInput.class, () -> replace(file, refusing)))
        .hasMessageThat()
        .endsWith("refused to rename the finished draft (Permission denied)");
    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(folder.toFile().list()).asList().containsExactly("results");
  }

  private Path old(String permissions) throws IOException {
    return Files.setPosixFilePermissions(
        Files.writeString(folder.resolve("results"), "old"),
        PosixFilePermissions.fromString(permissions));
  }

  private static Optional<String> replace(Path file, Disk disk) {
    return new OutputFile("the results", file).write(out -> out.write("new"), disk);
  }

  private static String permissions(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}
