package org.spate.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Refusal;

class TextTableTest {
  private static TextTable parse(String text) {
    return TextTable.parse(text, "The table");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,area,rain\nA,1.5,1200\nB,2345.25,800\n",
        "\uFEFFid,area,rain\r\nA,1.5,1200\r\nB,2345.25,800",
        "id,area,rain\rA,1.5,1200\rB,2345.25,800\r",
        "id;area;rain\nA;1,5;1200\nB;2345,25;800\n",
        "id;area;rain\nA;1,5;1.200\nB;2.345,25;800\n",
        "id\tarea\train\nA\t1,5\t1 200\nB\t2\u00A0345,25\t800\n",
        "id,area,rain\nA,1.5,\"1,200\"\nB,\"2,345.25\",800\n",
        "id,area,rain\nA,\"1,5\",1200\nB,\"2345,25\",800\n",
        "sep=|\nid|area|rain\nA|1.5|1200\nB|2345.25|800\n",
        "Catchments, upper river\n\nid;area;rain\nA;1,5;1200\nB;2345,25;800\n",
        "Catchments,,\nYear,2024,\nBy,the office,\nid,area,rain\nA,1.5,1200\nB,2345.25,800\n",
        "# one, two, three, four\nid,area,rain\nA,1.5,1200\n# checked\nB,2345.25,800\n",
        ",,,,,\n,id,,area,rain,\n,A,,1.5,1200,\n,,,,,\n,B,,2345.25,800,\n\n",
        " id , area ,\u00A0rain\n \"A\" , 1.5 ,1.2E+03,\nB, 2345.25, 800\n",
        "id,area,rain\nA,1.5,1200\nid,area,rain\nB,2345.25,800\n"
      })
  void everyWayOfSavingGivesTheSameTable(String text) {
    TextTable table = parse(text);

    assertThat(table.columns()).containsExactly("id", "area", "rain");
    assertThat(table.rows()).extracting(row -> row.text("ID")).containsExactly("A", "B");
    assertThat(table.rows())
        .extracting(row -> row.number("Area").orElseThrow())
        .containsExactly(1.5, 2345.25);
    assertThat(table.rows().get(0).number("rain")).hasValue(1200);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true",
    "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true", "windows-1252,false"
  })
  void decodesWhatEditorsSave(String charset, boolean marked) {
    String text = "name,km²\nRivière d’Or,12\n";
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));

    assertThat(Texts.decode(bytes, "The table")).isEqualTo(text);
  }

  @Test
  void anotherCodePageOrAMixtureIsRefusedWithItsLine() {
    byte[] cyrillic = "name\nВолга\n".getBytes(Charset.forName("windows-1251"));
    byte[] mixed = "name\nRivière\n?".getBytes(UTF_8);
    mixed[mixed.length - 1] = (byte) 0xE9;

    assertThatThrownBy(() -> Texts.decode(cyrillic, "It")).hasMessageStartingWith("It, line 2:");
    assertThatThrownBy(() -> Texts.decode(mixed, "It")).hasMessageContaining("Save it as UTF-8");
  }

  @Test
  void aWorkbookIsNotText() {
    assertThatThrownBy(() -> Texts.decode("PK\3\4xl/".getBytes(UTF_8), "The table"))
        .hasMessageContaining("save it as CSV");
  }

  @Test
  void linesCountTitlesBlanksAndBreaksInsideCells() {
    TextTable table = parse("Title\r\n\r\nid,note,area\r\nA,\"two\r\nlines\",1\r\n\r\nB,,x");

    assertThat(table.rows()).extracting(TextTable.Row::line).containsExactly(4, 7);
    assertThatThrownBy(() -> table.rows().get(1).number("AREA"))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("The table, line 7, column 'area': 'x' is not a number.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;area\nA;1.234",
        "id;area\nA;1,234",
        "id,area\nA,\"1,234\"",
        "periods,area\n\"2,10\",1.234",
        "section;area\n4.1;1,234"
      })
  void aMarkThatNothingExplainsIsRefused(String text) {
    assertThatThrownBy(() -> parse(text).rows().get(0).number("area"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("ambiguous");
  }

  @Test
  void aPointInACommaSeparatedTableIsDecimal() {
    assertThat(parse("id,area\nA,1.234").rows().get(0).number("area")).hasValue(1.234);
  }

  @Test
  void oneColumnMayHaveDecimalCommas() {
    assertThat(parse("Areas\narea\n1,5\n2,25\n").rows())
        .extracting(row -> row.number("area").orElseThrow())
        .containsExactly(1.5, 2.25);
  }

  @Test
  void blankAndAbsentCellsHaveNoValue() {
    TextTable.Row row = parse("id,area,rain\nA,,\nB,1,2").rows().get(0);

    assertThat(row.number("area")).isEmpty();
    assertThat(row.number("slope")).isEmpty();
    assertThat(row.text("slope")).isEmpty();
  }

  @Test
  void theCallerCanPickAHeaderOfNumbers() {
    String text = "Depths,in,mm,for,a,site\nDuration,2,10.5\n1 hour,20,30\n";

    assertThat(TextTable.parse(text, "IFD", cells -> cells.contains("Duration")).columns())
        .containsExactly("Duration", "2", "10.5");
  }

  @Test
  void valuesUnderABlankNameAreKept() {
    assertThat(parse(",id,area\n0,A,1\n").columns()).containsExactly("column_1", "id", "area");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,area/A,1/B,2,5|line 3: the value '5' has no column",
        "id,area/A,1,5/B,2,5|line 2: the value '5' has no column",
        "id,area,AREA/A,1,2|line 1: two columns are named 'AREA'",
        "id,area/A,1/B,\"2/C,3|line 3: a quotation mark is never closed",
        "A,1.5/B,2.5|has no header row",
        "/ /|is empty"
      })
  void refusesWhatWouldLoseData(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('/', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
