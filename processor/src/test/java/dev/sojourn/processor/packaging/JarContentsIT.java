package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What sojourn.jar must hold, and must not, to sit safely on any class path. */
class JarContentsIT {
  @AutoClose private final JarFile jar;

  JarContentsIT() throws IOException {
    jar = new JarFile(System.getProperty("sojourn.jar"));
  }

  @Test
  void everyClassIsInOurNamespace() {
    assertThat(names("(?!dev/sojourn/).*\\.class")).isEmpty();
    assertThat(names("dev/sojourn/internal/shaded/javapoet/JavaFile\\.class")).hasSize(1);
  }

  @Test
  void nothingIsRelocatedTwice() {
    assertThat(names(".*dev/sojourn/.*dev/sojourn/.*")).isEmpty();
  }

  @Test
  void holdsNoDescriptorOrSignatureOfALibrary() {
    assertThat(names(".*module-info\\.class|META-INF/.*\\.(SF|DSA|RSA)")).isEmpty();
  }

  @Test
  void registersTheProcessor() throws IOException {
    assertThat(text("META-INF/services/javax.annotation.processing.Processor").strip())
        .isEqualTo("dev.sojourn.processor.SojournProcessor");
  }

  @Test
  void knowsItsVersion() throws IOException {
    assertThat(text("dev/sojourn/internal/version.txt").strip())
        .isEqualTo(jar.getManifest().getMainAttributes().getValue("Implementation-Version"));
  }

  @Test
  void carriesTheTermsOfWhatItBundles() throws IOException {
    assertThat(text("META-INF/NOTICE")).startsWith("Sojourn");
    assertThat(text("META-INF/NOTICE")).contains("The Apache Software Foundation");
    assertThat(text("META-INF/LICENSE")).contains("Boost Software License");
    assertThat(text("META-INF/LICENSE")).contains("Oliver Siegmar");
  }

  private List<String> names(String pattern) {
    return jar.stream().map(JarEntry::getName).filter(name -> name.matches(pattern)).toList();
  }

  private String text(String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
