package dev.sojourn.processor.launch;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Compiles in a JVM of its own. A second of javac wants other flags than a long simulation: no
 * optimising compiler, and classes from an archive, which the first such JVM writes as it ends.
 */
final class CompilerJvm {
  private static final String KEY = "compiled";
  private static final String REHEARSAL = "sojourn.rehearsal";
  private static final List<String> FLAGS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Xmn96m",
          "-XX:-UsePerfData",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-Xlog:disable");

  private CompilerJvm() {}

  /** The other JVM's side. It takes the files, and writes the model to standard output. */
  public static void main(String[] files) throws IOException {
    byte[] model = Build.of(List.of(files)).toBytes(KEY);
    try (DataOutputStream out = new DataOutputStream(new FileOutputStream(FileDescriptor.out))) {
      out.writeInt(model.length);
      out.write(model);
    }
    String rehearsal = System.getProperty(REHEARSAL);
    if (rehearsal != null) {
      Rehearsal.compileTo(new File(rehearsal));
    }
    System.exit(0);
  }

  /** Null if no JVM can be started or it gives no answer, whatever the reason. */
  static @Nullable BuiltModel compile(List<String> files, @Nullable BuildCache cache) {
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.addAll(FLAGS);
    if (cache != null && !cache.rehearsal().exists()) {
      command.add("-D" + REHEARSAL + "=" + cache.rehearsal().getAbsolutePath());
    }
    if (cache != null && System.getProperty("java.vm.info", "").contains("sharing")) {
      File archive = cache.archive();
      // The JVM writes an archive's header last, and passes over one that has none.
      String flag = archive.exists() ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=";
      command.add(flag + archive.getAbsolutePath());
    }
    command.add("-Duser.language=" + Locale.getDefault().getLanguage());
    command.add("-Duser.country=" + Locale.getDefault().getCountry());
    command.addAll(List.of("-cp", classPath(), CompilerJvm.class.getName()));
    command.addAll(files);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    // An agent or a heap size there is meant for the simulation.
    for (String options : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      builder.environment().remove(options);
    }
    try (InputStream in = builder.start().getInputStream()) {
      if (cache != null && Runtime.getRuntime().availableProcessors() > 1) {
        String text = SourceFile.read(files.get(0)).getCharContent(true).toString();
        Rehearsal.run(cache.rehearsal(), text.contains("@Lifecycle"));
      }
      return BuiltModel.read(in.readNBytes(Math.max(0, new DataInputStream(in).readInt())), KEY);
    } catch (IOException e) {
      return null;
    }
  }

  /** An archive serves only the paths for which it was written, from whichever folder. */
  private static String classPath() {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(new File(entry).getAbsolutePath());
    }
    return String.join(File.pathSeparator, entries);
  }
}
