package dev.sojourn.internal.data;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest extends Fixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          1.5~2~3                         @ ``   @ ``             @ [1.5, 2.0, 3.0]
          wait,~1.5,~2,                   @ ``   @ ``             @ [1.5, 2.0]
          sep=,~wait~1.5~2                @ ``   @ ``             @ [1.5, 2.0]
          | a | b |~|---|---|~| 1 | 2 |   @ b    @ ``             @ [2.0]
          wait time~1.5~2                 @ ``   @ ``             @ [1.5, 2.0]
          Waits at the desk~wait~1.5~2    @ ``   @ ``             @ [1.5, 2.0]
          Waits~~wait~1.5~2               @ ``   @ ``             @ [1.5, 2.0]
          wait~1,5~2,25                   @ ``   @ ``             @ [1.5, 2.25]
          wait (s)~1,5~2~3                @ ``   @ ``             @ [1.5, 2.0, 3.0]
          1,5~2,25                        @ ``   @ ?decimal=comma @ [1.5, 2.25]
          1,5~2,25                        @ 2    @ ``             @ [5.0, 25.0]
          10 250~20 300                   @ 2    @ ``             @ [250.0, 300.0]
          a b~10 250~20 300               @ b    @ ``             @ [250.0, 300.0]
          x~1.234~2.345                   @ ``   @ ``             @ [1.234, 2.345]
          x~1.234~2,5                     @ ``   @ ``             @ [1234.0, 2.5]
          x;y~1,234;a~2;b                 @ x    @ ?decimal=comma @ [1.234, 2.0]
          x;y~1,234;a~2;b                 @ x    @ ?decimal=point @ [1234.0, 2.0]
          x;y~1.200;0,5~35;1              @ x    @ ``             @ [1200.0, 35.0]
          x,ip~1.234,192.168.100.200      @ x    @ ``             @ [1.234]
          x~-1~+2~−3~.5~1'000             @ ``   @ ``             @ [-1.0, 2.0, -3.0, 0.5, 1000.0]
          x~0:01:30~26:00:00.5            @ ``   @ ``             @ [90.0, 93600.5]
          x~1 # first~2~3 # peak          @ ``   @ ``             @ [1.0, 2.0, 3.0]
          t,ids~1,10;20;30~2,40;50;60     @ t    @ ``             @ [1.0, 2.0]
          t,note~1,from 5 to 6~2,at 7 8 9 @ 1    @ ``             @ [1.0, 2.0]
          id,x~#7,1~#8,2                  @ x    @ ?comments=no   @ [1.0, 2.0]
          id,x~a,1~#b,2                   @ x    @ ?comments=yes  @ [1.0]
          `#,x~1,5~2,6`                   @ x    @ ``             @ [5.0, 6.0]
          op,x~sum,1~max,2~sum,3          @ x    @ ``             @ [1.0, 2.0, 3.0]
          ,wait~a,1~b,2                   @ 2    @ ``             @ [1.0, 2.0]
          """)
  void reads(String text, String column, String options, String expected) {
    assertThat(Arrays.toString(reader.numbers(file(lines(text)) + options, column)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          a,b~1,2              @ ``   @ line 1               @ say which to read: "a", "b"
          size,b~1,2           @ sise @ line 1               @ did you mean "size"?
          a,b~1,2              @ 3    @ line 1               @ there is no column 3
          1,2~3,4              @ a    @ line 1               @ no header was found
          a,A~1,2              @ a    @ line 1               @ both match
          a,b                  @ a    @ line 1               @ no row of data
          a,b~1,2~3,           @ b    @ line 3, column 2 (b) @ the cell is empty
          a,b~1,2~3~4,5        @ a    @ line 3, column 2 (b) @ ends after 1 of 2 cells
          a b c~1 2 x~3 y~4 5 z @ a   @ line 3, column 3 (c) @ ends after 2 of 3 cells
          a,b~1,2~3,4,5        @ a    @ line 3, column 3     @ has 3 cells
          a,b~1,"x~2,y~3,z     @ a    @ line 2, column 2     @ is not closed
          a,b~1,"x~2,"y~3,z    @ a    @ line 2, column 2     @ closing quote on line 3
          a~1~""~2             @ ``   @ line 3, column 1 (a) @ the cell is empty
          A,B~a,b~1,2          @ 1    @ line 2, column 1 (A) @ "t.csv?skip=1"
          a,b~,kB~1,2          @ a    @ line 2, column 1 (a) @ units
          Run 7~1 2~3 4        @ 2    @ line 1, column 1     @ "t.csv?skip=1"
          a~NaN~1~2            @ ``   @ line 2, column 1 (a) @ missing value
          n/a~1~2              @ ``   @ line 1, column 1     @ missing value
          a~oops~1~2           @ ``   @ line 2, column 1 (a) @ "oops" is not a number
          1.2.3~1~2            @ ``   @ line 1, column 1     @ is not a number
          x,2~1,2~3,4          @ 1    @ line 1, column 1     @ is not a number
          a~1~#N/A~2           @ ``   @ line 3, column 1 (a) @ missing value
          a~1~#DIV/0!~2        @ ``   @ line 3, column 1 (a) @ missing value
          a~1~1e999            @ ``   @ line 3, column 1 (a) @ too large
          a~1~0x10             @ ``   @ line 3, column 1 (a) @ is not a number
          a~1~2f               @ ``   @ line 3, column 1 (a) @ is not a number
          a~1~2d               @ ``   @ line 3, column 1 (a) @ mixes bare numbers
          a~1~10²              @ ``   @ line 3, column 1 (a) @ is not a number
          a~1~1:30             @ ``   @ line 3, column 1 (a) @ h:mm:ss
          a,b~s,kB~1,2         @ a    @ line 2, column 1 (a) @ units
          a,b~1,2~a,b~3,4      @ a    @ line 3, column 1 (a) @ repeat of the header
          a,b~x,2~y,3~Total,5  @ b    @ line 4, column 1 (a) @ row of totals
          a;b~1.5;1~2,5;1      @ a    @ line 3, column 1 (a) @ use one mark
          a;b~1,234;1~5;1      @ a    @ line 2, column 1 (a) @ "t.csv?decimal=comma"
          a;b~1.200;1~35;1     @ a    @ line 2, column 1 (a) @ "t.csv?decimal=point"
          0,5~1,25             @ ``   @ line 1               @ "t.csv?decimal=comma"
          0,5~1,05             @ 1    @ line 1, column 1     @ one number or two
          wait~0,5~1,25        @ 1    @ line 2, column 1     @ one number or two
          id,x~a,1~#b,2        @ x    @ line 3, column 1     @ "t.csv?comments=no"
          """)
  void refuses(String text, String column, String place, String cause) {
    String message = refusal(() -> reader.numbers(file(lines(text)), column));
    assertThat(message).startsWith("t.csv, " + place + ": ");
    assertThat(message).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          decimals=comma          @ did you mean "decimal"?
          decimal=dot             @ choose from comma, point
          encoding=klingon        @ no encoding is named
          skip=-1                 @ give a number of lines
          dates=dmy&dates=mdy     @ given twice
          names=a,b               @ does not match
          """)
  void refusesBadOptions(String options, String cause) {
    assertThat(refusal(() -> reader.numbers(file("1\n") + "?" + options, ""))).contains(cause);
  }

  @Test
  void evidenceOfTheDecimalMarkMayComeLate() {
    double[] values = reader.numbers(file("a;b\n" + "1,250;x\n".repeat(5000) + "0,5;x\n"), "a");
    assertThat(values[0]).isEqualTo(1.25);
  }

  @Test
  void aMissingFileIsNamedAsResolved() {
    assertThat(refusal(() -> reader.numbers("absent.csv", "")))
        .contains(Path.of("absent.csv").toAbsolutePath().toString());
  }

  @Test
  void whatIsNotATableIsNamed() {
    assertThat(refusal(() -> reader.numbers(folder.toString(), ""))).contains("is a folder");
    assertThat(refusal(() -> reader.numbers(file(""), ""))).contains("no rows");
    assertThat(refusal(() -> reader.numbers(file("PK\3\4abc"), "")))
        .contains("the workbook is damaged");
  }

  @Test
  void aLineMayReachOneMegabyteButNoMore() {
    String longest = "2," + "x".repeat((1 << 20) - 2);
    assertThat(reader.numbers(file("a,b\n1,x\n" + longest), "a")).hasLength(2);
    assertThat(refusal(() -> reader.numbers(file("a,b\n1,x\n" + longest + "x"), "a")))
        .startsWith("t.csv, line 3: the line is longer than 1 MB");
  }

  @Test
  void gapsAreExactDecimals() {
    ColumnValues series = reader.series(file("t\n-0.1\n0.2\n0.3\n"), "", true);
    assertThat(series.values()).isEqualTo(new double[] {0.3, 0.1});
    assertThat(series.column()).isEqualTo("t");
  }

  @Test
  void aColumnOfDatesGivesItsGaps() {
    ColumnValues series =
        reader.series(file("2024-03-04 09:00:00\n2024-03-04 09:01:30\n"), "", false);
    assertThat(series.values()).isEqualTo(new double[] {90});
    assertThat(series.gaps()).isTrue();
  }
}
