package org.wavecert.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Enclosure;

class CsvTest {
  @TempDir Path dir;

  private List<String> numbers(String text) throws IOException {
    Path file = Files.writeString(dir.resolve("t.csv"), text);
    List<String> numbers = new ArrayList<>();
    try (TableReader table = TableReader.open(file, name -> name.matches("(?i)xi|S"))) {
      for (TableReader.Row row = table.next(); row != null; row = table.next()) {
        numbers.add(Enclosure.text(row.decimal(0)));
        numbers.add(Enclosure.text(row.decimal(1)));
      }
    }
    return numbers;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xi,S\n-1.5,0.25\n2,1.234",
        "\uFEFFXI;s\r\n-1,5;0,25\r\n;\r\n\r\n2;1,234\r\n",
        "sep=;\nxi;S;\n−1,5;2,5E-01;\n2;1,234;\n",
        "My front, S and I\n\nxi\tS\r-1,5\t0,25\r2\t1,234\r",
        "\"xi\",\"S\",\"note\"\n\"-1,5\",\"0,25\",\"a \"\"b\"\"\nc\"\n2,\"1,234\",",
        "# xi S\n  -1.5e+00   2.5D-01\n# a comment\n 2 1.234\n",
        "xi , S\n-1.5 , .25\nxi,S\n+2 , 1.234\n"
      })
  void readsATableHoweverItWasSaved(String text) throws IOException {
    assertThat(numbers(text)).containsExactly("-1.5", "0.25", "2", "1.234");
  }

  @Test
  void neverGuessesAtANumber() {
    assertThatThrownBy(() -> numbers("xi,S\n5,\"1,234\""))
        .hasMessageContainingAll("line 2", "'S'", "ambiguous");
    assertThatThrownBy(() -> numbers("xi;S\n5;1.234")).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> numbers("xi;S\n0,5;0.5\n1;1,234")).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> numbers("xi;S\n0,5;1.23,5")).hasMessageContaining("thousands");
    assertThatThrownBy(() -> numbers("xi,S\n0,5,0,25")).hasMessageContaining("semicolons");
    assertThatThrownBy(() -> numbers("xi,S\n\n1,NaN")).hasMessageContainingAll("line 3", "finite");
    assertThatThrownBy(() -> numbers("xi,S\n1")).hasMessageContaining("empty");
    assertThatThrownBy(() -> numbers("xi,S\n1,\"2\n3,4"))
        .hasMessageContainingAll("line 2", "never closed");
  }

  @Test
  void writtenTextCannotBecomeAFormula() {
    assertThat(CsvWriter.row(List.of("=1+1", "-1e-5", "-1+A1", " @x", "a,\"b\"", "")))
        .isEqualTo("'=1+1,-1e-5,'-1+A1,' @x,\"a,\"\"b\"\"\",\n");
  }
}
