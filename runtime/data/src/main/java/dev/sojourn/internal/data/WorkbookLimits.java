package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a workbook that would unpack to more than is safe, before the library opens it. */
final class WorkbookLimits {
  private static final long MEGABYTE = 1 << 20;
  private static final long MOST_IN_ALL = 500 * MEGABYTE;

  /** Sheets are streamed, but the other parts, such as the shared texts, are kept in memory. */
  private static final long MOST_KEPT = 64 * MEGABYTE;

  private WorkbookLimits() {}

  /** Gives the names of the workbook's parts. */
  static List<String> check(DataFile file) throws IOException {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      List<String> names = parts.stream().map(ZipEntry::getName).toList();
      if (!names.contains("[Content_Types].xml")
          || names.stream().noneMatch(name -> name.matches(".*workbook\\d*\\.xml"))) {
        throw file.error(
            "this is a zip archive but no .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
      }
      double all = 0;
      for (ZipEntry part : parts) {
        all += (double) part.getSize();
        if (all > MOST_IN_ALL) {
          throw tooLarge(file, "the workbook unpacks", MOST_IN_ALL);
        } else if (part.getSize() > MOST_KEPT
            && part.getName().matches("(?!.*worksheets/).*\\.(xml|rels)")) {
          throw tooLarge(
              file, "its part " + CellText.shown(part.getName()) + " unpacks", MOST_KEPT);
        }
      }
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          verify(file, part, in);
        }
      }
      return names;
    }
  }

  /** The sizes that an archive declares may be false, so each part is unpacked once, to nowhere. */
  private static void verify(DataFile file, ZipEntry part, InputStream in) throws IOException {
    boolean isXml = part.getName().endsWith(".xml");
    byte[] block = new byte[Bytes.BLOCK];
    long size = 0;
    long text = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      size += count;
      int tag = count - 1;
      while (tag >= 0 && block[tag] != '<') {
        tag--;
      }
      text = tag < 0 ? text + count : count - tag;
      if (size > part.getSize()) {
        throw file.error(
            "the workbook unpacks to more than it declares, so the limit of "
                + MOST_IN_ALL / MEGABYTE
                + " MB cannot be kept; save it again");
      } else if (isXml && text > Decoder.LIMIT) {
        throw tooLarge(file, "one cell unpacks", Decoder.LIMIT);
      }
    }
  }

  private static BadInput tooLarge(DataFile file, String what, long limit) {
    return file.error(
        what
            + " to more than the limit of "
            + limit / MEGABYTE
            + " MB; save the table as CSV, which may be of any size");
  }
}
