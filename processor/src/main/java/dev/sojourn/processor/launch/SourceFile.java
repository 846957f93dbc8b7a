package dev.sojourn.processor.launch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.solve.state.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.SimpleJavaFileObject;

/** A file named on the command line, in whichever encoding its editor saved it. */
final class SourceFile extends SimpleJavaFileObject {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Path path;
  private final String text;

  private SourceFile(Path path) throws IOException {
    super(path.toUri(), Kind.SOURCE);
    this.path = path;
    String decoded = decode(Files.readAllBytes(path));
    text = decoded.startsWith(BYTE_ORDER_MARK) ? decoded.substring(1) : decoded;
  }

  static SourceFile read(String name) throws IOException {
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInput("\"" + name + "\" is not a path on this system: " + e.getReason());
    }
    if (Files.isDirectory(path)) {
      throw new BadInput("\"" + name + "\" is a folder; name the .java file of the model");
    }
    if (!Files.exists(path)) {
      throw new BadInput("there is no file \"" + name + "\"" + nearest(path));
    }
    if (!name.endsWith(".java")) {
      throw new BadInput("\"" + name + "\" is not a .java file; name the source of the model");
    }
    return new SourceFile(path);
  }

  /** The file's name without its folder or its ending. */
  String stem() {
    return path.getFileName().toString().replaceFirst("\\.java$", "");
  }

  /** Where the classes that it refers to are looked for, if it declares the given package. */
  Path root(String packageName) {
    Path folder = folderOf(path);
    Path root = folder;
    if (!packageName.isEmpty() && folder.endsWith(packageName.replace('.', '/'))) {
      for (int depth = packageName.split("\\.", -1).length; depth > 0; depth--) {
        root = folderOf(root);
      }
    }
    return root;
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** As with {@code java File.java}, a public class need not be named after its file. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && (!simpleName.contains("-") || simpleName.equals(stem()));
  }

  private static String decode(byte[] bytes) {
    boolean isWide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
    try {
      return (isWide ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static String nearest(Path missing) throws IOException {
    Path folder = folderOf(missing);
    if (!Files.isDirectory(folder)) {
      return "; there is no folder " + folder;
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> sources =
          files
              .map(f -> f.getFileName().toString())
              .filter(f -> f.endsWith(".java"))
              .sorted()
              .toList();
      String wanted = missing.getFileName().toString().replaceFirst("(\\.java)?$", ".java");
      return Words.nearest(wanted, sources)
          .map(found -> "; did you mean \"" + missing.resolveSibling(found) + "\"?")
          .orElse(" in " + folder);
    }
  }

  private static Path folderOf(Path path) {
    return Objects.requireNonNull(path.toAbsolutePath().normalize().getParent());
  }
}
