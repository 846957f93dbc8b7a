package dev.sojourn.processor.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Keeps what the compiler writes in memory, and notes where it looks for sources. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, ByteArrayOutputStream> written = new ConcurrentHashMap<>();

  /** The packages that it has looked for on the source path. */
  final Set<String> searched = new TreeSet<>();

  private final @Nullable OwnJar jar;

  /** The jar, if there is one, is the whole class path. */
  MemoryFiles(JavaFileManager files, @Nullable OwnJar jar) {
    super(files);
    this.jar = jar;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof OwnJar.Entry entry
        ? entry.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, FileObject sibling) {
    return new Output(className.replace('.', '/') + kind.extension, kind);
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, FileObject sibling) {
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    return new Output(folder + name, Kind.OTHER);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    return a.toUri().equals(b.toUri());
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.CLASS_OUTPUT || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    if (location == StandardLocation.SOURCE_PATH) {
      searched.add(packageName);
    } else if (location == StandardLocation.CLASS_PATH && jar != null) {
      return kinds.contains(Kind.CLASS) ? jar.list(packageName) : List.of();
    }
    return super.list(location, packageName, kinds, recurse);
  }

  /** The classes and resources, by file name. */
  Map<String, byte[]> outputs() {
    Map<String, byte[]> outputs = new TreeMap<>();
    written.forEach((name, bytes) -> outputs.put(name, bytes.toByteArray()));
    outputs.keySet().removeIf(name -> name.endsWith(Kind.SOURCE.extension));
    return outputs;
  }

  private final class Output extends SimpleJavaFileObject {
    private final String name;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Output(String name, Kind kind) {
      super(uri(name), kind);
      this.name = name;
    }

    @Override
    public OutputStream openOutputStream() {
      written.put(name, bytes);
      return bytes;
    }

    @Override
    public InputStream openInputStream() throws IOException {
      ByteArrayOutputStream content = written.get(name);
      if (content == null) {
        throw new NoSuchFileException(name);
      }
      return new ByteArrayInputStream(content.toByteArray());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return bytes.toString(UTF_8);
    }
  }

  private static URI uri(String name) {
    try {
      return new URI("memory", null, "/" + name, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
