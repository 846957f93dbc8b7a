package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sojourn.internal.time.TimeScale;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest extends Fixture {
  private static final String CALLS =
      """
      <row r="1"><c r="A1" t="inlineStr"><is><t>Calls of March</t></is></c></row>
      <row r="3"><c r="A3" t="inlineStr"><is><t>time</t></is></c>
        <c r="B3" t="inlineStr"><is><t>talk</t></is></c><c r="C3" t="inlineStr"><is><t>cost</t></is></c></row>
      <row r="4"><c r="A4" s="1"><v>45366.375</v></c><c r="B4" s="2"><v>1.0416666666666667</v></c>
        <c r="C4" s="3"><v>1.2339999999999999857</v></c></row>
      <row r="5"><c r="A5" s="1"><v>45366.378472222219</v></c><c r="B5" s="2"><v>1.0416666666666667E-3</v></c>
        <c r="C5"><f>C4*2</f><v>2.468</v></c></row>
      <row r="7"><c r="A7" s="1"><v>45367</v></c></row>
      """;

  /** A workbook with the sheets Calls and Other. */
  private static byte[] workbook(String calls, String other) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.00 \"days\";[Red]0'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='46'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                + "<sheet name='Calls' sheetId='1' r:id='a'/><sheet name='Other' sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
            "xl/worksheets/a.xml",
            "<worksheet><sheetData>" + calls + "</sheetData></worksheet>",
            "xl/worksheets/b.xml",
            "<worksheet><sheetData>" + other + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : parts.keySet().stream().sorted().toList()) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(parts.get(name).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void formatsTellDatesAndDurationsFromNumbers() throws IOException {
    String file = file(workbook(CALLS, ""));
    reader = reader.in(TimeScale.of(TimeUnit.MINUTES));
    assertThat(instants(file)).containsExactly(0.0, 5.0, 900.0).inOrder();
    assertThat(warnings).isEmpty();
    assertThat(reader.numbers(file + "?missing=skip", "talk")).isEqualTo(new double[] {1500, 1.5});
    assertThat(reader.numbers(file + "?missing=skip", "cost"))
        .isEqualTo(new double[] {1.234, 2.468});
    assertThat(refusal(() -> reader.numbers(file, "cost")))
        .startsWith("t.csv, sheet \"Calls\", row 7, column 3 (cost): the cell is empty");
  }

  @Test
  void aSheetIsChosenByNameOrNumber() throws IOException {
    String file = file(workbook(CALLS, "<row><c><v>8</v></c></row>"));
    assertThat(reader.numbers(file + "?sheet=other", "")).isEqualTo(new double[] {8});
    assertThat(reader.numbers(file + "?sheet=2", "")).isEqualTo(new double[] {8});
    assertThat(refusal(() -> reader.numbers(file + "?sheet=Cals", ""))).contains("\"Calls\"");
    instants(file);
    assertThat(warnings.get(0)).contains("?sheet=Other");
  }

  @Test
  void aSheetOfNotesIsPassedOver() throws IOException {
    String file = file(workbook("<row><c t='inlineStr'><is><t>Read me</t></is></c></row>", CALLS));
    assertThat(instants(file)).hasSize(3);
    assertThat(refusal(() -> reader.numbers(file, "rate"))).contains("?sheet=Calls");
  }

  @Test
  void aFormulaWithNoValueIsNotDropped() throws IOException {
    String file =
        file(workbook("<row><c><v>8</v></c></row><row><c><f>A1*2</f><v></v></c></row>", ""));
    assertThat(refusal(() -> reader.numbers(file, ""))).contains("no spreadsheet has worked out");
  }

  @Test
  void unpackingHasLimitsThatAFalseSizeCannotEscape() throws IOException {
    String cell = "<row><c t='inlineStr'><is><t>" + "x".repeat(2 << 20) + "</t></is></c></row>";
    String wordy = file(workbook(CALLS, cell));
    assertThat(refusal(() -> instants(wordy))).contains("limit of 1 MB");
    String huge = file(declaring(600 << 20, workbook(CALLS, "")));
    assertThat(refusal(() -> instants(huge))).contains("limit of 500 MB");
    String understated = file(declaring(10, workbook(CALLS, "")));
    assertThat(refusal(() -> instants(understated))).contains("more than it declares");
  }

  /** Changes the unpacked size of the last part, in the archive's directory. */
  private static byte[] declaring(int size, byte[] zip) {
    int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(zip).putInt(entry + 24, Integer.reverseBytes(size)).array();
  }

  @Test
  void aDamagedWorkbookIsBadInput() throws IOException {
    String cut = file(Arrays.copyOf(workbook(CALLS, ""), 300));
    assertThat(refusal(() -> instants(cut))).contains("damaged");
    String unclosed = file(workbook(CALLS + "<row><c><v>1</c>", ""));
    assertThat(refusal(() -> instants(unclosed))).contains("damaged");
  }
}
