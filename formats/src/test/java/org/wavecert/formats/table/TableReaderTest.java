package org.wavecert.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Units;

/** In the tables here ¶ is a line break and → a tab. */
class TableReaderTest {
  private static final Set<String> KNOWN = Set.of("beta", "tau", "mu", "gamma", "d_S", "d");

  @TempDir Path dir;

  private TableReader open(byte[] bytes) throws IOException {
    return TableReader.open(
        Files.write(dir.resolve("t.csv"), bytes), cell -> KNOWN.contains(Heading.name(cell)));
  }

  /** Each known column's name and value, row by row. */
  private String read(String text) throws IOException {
    StringJoiner values = new StringJoiner(" ");
    try (TableReader table = open(text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8))) {
      for (TableReader.Row row = table.next(); row != null; row = table.next()) {
        for (int k = 0; k < table.header().size(); k++) {
          String name = Heading.name(table.header().get(k));
          if (KNOWN.contains(name)) {
            values.add(name + "=" + row.number(k).text());
          }
        }
      }
    }
    return values.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# held fixed: d_S, mu, gamma¶# run,beta,tau¶1,2,1¶2,3,0.5",
        "# d_S mu gamma¶# run beta tau¶1 2 1¶2 3 0.5",
        "# run,beta,tau¶# held fixed: d_S, mu, gamma¶1,2,1¶2,3,0.5",
        "# run beta tau¶# sweep over mu¶1 2 1¶2 3 0.5",
        "# beta tau¶# generated today¶2 1¶3 0.5",
        "# mu,gamma¶beta,tau,note¶2,1¶3,0.5",
        "# d_S, mu, gamma¶beta,tau¶2,1¶3,0.5",
        "d_S, mu, gamma¶beta,tau¶2,1¶3,0.5",
        "Sweep over mu, gamma¶# beta,tau¶2,1¶3,0.5",
        "beta,tau¶# fixed: mu, gamma¶2,1¶3,0.5",
        "mu,0.2¶gamma,0.5¶¶beta,tau¶2,1¶3,0.5",
        "# mu = 0.2, gamma = 0.5¶# beta, tau¶2, 1¶3, 0.5",
        "parameter,beta¶steps,10¶¶beta,tau¶2,1¶3,0.5",
        "#beta,tau¶2,1¶#9,9¶%9,9¶  # it's 5\" long, \"or so¶3,0.5",
        "%beta tau¶2 1¶%%¶3 0.5 # the last",
        "## beta;tau¶2;1¶3;0,5",
        "# columns: beta, tau¶2 1¶3 0.5",
        "VARIABLES = \"beta\", \"tau\"¶2 1¶3 0.5",
        "# beta,tau¶2 1¶3 0.5",
        "# beta tau¶2,1¶3,0.5",
        "beta tau¶2→1¶3→0.5",
        "beta,tau¶2→1¶3→0,5",
        "beta, tau¶2;1¶3;0,5",
        "beta →tau¶  2 → 1¶3→→0.5",
        "beta (1/day) tau [d]¶2 1¶3 0.5",
        "beta (per day) tau (days) run¶2 1 7¶3 0.5 8",
        "run id   beta   tau¶7   2   1¶8   3   0.5",
        "beta / d^-1,tau / d¶2,1¶3,0.5",
        "beta,tau¶1/day,days¶2,1¶3,0.5",
        "beta,tau¶1,d¶2,1¶3,0.5",
        "beta,tau¶,(days)¶2,1¶3,0.5",
        "beta tau¶[-] [d]¶2 1¶3 0.5",
        "# beta tau¶# 1/d d¶2 1¶3 0.5",
        "% beta (1/s) @ t=5    tau (s) @ t=5¶2 1¶3 0.5",
        "β,τ¶2,1¶3,0.5",
        "\\[Beta],\\[Tau]¶2,1¶3,0.5",
        "beta per day,tau in days¶2,1¶3,0.5",
        "\"beta, 1/d\",tau days¶2,1¶3,0.5",
        "\"beta..1.day.\",\"tau..days.\"¶2,1¶3,0.5",
        "beta,tau # as fitted¶2,1¶3,0.5",
        "# beta;tau¶2,1¶3,0.5",
        "# beta,tau¶# made by me, today¶2,1¶3,0.5",
        "# beta(x,t),tau(x, t)¶2,1¶3,0.5",
        "run (a,beta,tau,b)¶7,2,1,7¶8,3,0.5,8",
        "beta,tau,days¶2,1,5¶3,0.5,7",
        "$\\beta$,𝜏(t)¶2,1¶3,0.5",
        "\"beta\" \"tau\"¶\"1\" 2 1¶\"2\" 3 0.5",
        "\"beta\",\"tau\"¶\"a\",2,1¶\"b\",3,0.5",
        "\"\",\"beta\",\"tau\"¶\"1\",2,1¶\"2\",3,0.5",
        "beta→tau¶low→2→1¶high→3→0.5",
        "   beta  tau¶0     2  1.0¶1     3  0.5",
        "#,beta,tau¶1,2,1¶2,3,0.5",
        "beta sweep¶# beta tau¶2 1¶# tau changed¶3 0.5",
        "# beta tau¶1 2 1¶2 3 0.5",
        "id,beta,tau¶#1,2,1¶#2,3,0.5",
        "id,beta,tau¶#N/A,2,1¶\"#B\",3,0.5¶#C,9,9",
        "| beta | tau |¶|------|----:|¶| 2 | 1 |¶| 3 | 0.5 |",
        "note,beta,\"tau¶(days)\"¶\"a¶b\",2,1¶\"big\" run,3,0.5",
        "beta tau note¶2 1¶3 0.5 last",
        "# beta tau¶2 1¶# beta tau¶3 0.5",
        "beta,tau¶2,1¶\uFEFFbeta,tau¶3,0.5¶\u001A"
      })
  void findsTheHeaderAndTheRows(String text) throws IOException {
    assertThat(read(text)).isEqualTo("beta=2 tau=1 beta=3 tau=0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "1.2*^-7 | 1.2e-7",
        "1.2`16.*^-7 | 1.2e-7",
        "1.2×10⁻⁷ | 1.2e-7",
        "1.2*10^(-7) | 1.2e-7",
        "1.2f-7 | 1.2e-7",
        "-1.5d+01 | -15",
        "1.5Q0 | 1.5",
        "0.5771964-104 | 5.771964e-105",
        "np.float64(0.25) | 0.25",
        "−2. | -2",
        "1/7 | 1/7",
        "1//7 | 1/7",
        "1.234 | 1.234",
        "1,5¶2,5 | 1.5 beta=2.5",
        "1 000,5 | 1000.5",
        "1'000 | 1000",
        "\"1,234.5\"¶\"2,500\" | 1234.5 beta=2500",
        "\"1,000\"¶\"1,000,000\" | 1000 beta=1000000",
        "\"12,34,567\" | 1234567",
        "\"1,000\"¶0.5 | 1000 beta=0.5",
        "1.000¶0,5¶1,250 | 1000 beta=0.5 beta=1.25"
      })
  void readsOtherProgramsNumbers(String cells, String values) throws IOException {
    assertThat(read("beta¶" + cells)).isEqualTo("beta=" + values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "beta¶1,000¶2,500 | line 2: column 'beta': '1,000' is ambiguous",
        "beta→tau¶1,000→2 | ambiguous",
        "beta,tau¶1,5,2¶2,5,2 | the row has 3 cells",
        "beta;tau¶1,5 | column 'tau': the cell is empty",
        "beta tau run¶1 2 3¶1 3 | line 3: the row has 2 cells",
        "my run beta tau¶1 2 3 | the row has 3 cells",
        "beta,tau¶many,few¶1,2 | line 2: column 'beta'",
        "beta,tau¶NA,NA¶1,2 | line 2: column 'beta'",
        "beta,tau¶# tau,beta¶1,2 | could each be the header",
        "# beta tau¶1 2¶# tau beta¶1 2 | line 3: this comment looks like the header of a second table",
        "# beta,tau (d)¶1,2¶# beta,tau (h)¶1,2 | second table",
        "beta,tau¶1,[99]¶1,2 | line 2: column 'tau'",
        "3,4¶beta,tau¶1,2 | line 1: this row stands above the header",
        "beta¶5% | percentage",
        "beta¶1-100 | not a number",
        "beta¶1/0 | positive divisor",
        "beta¶1/2/2024 | not a number"
      })
  void refusesWhatIsInDoubt(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aColumnNamedLikeAUnitIsAColumn() throws IOException {
    assertThat(read("tau,days¶1,5¶2,25")).isEqualTo("tau=1 tau=2");
    assertThat(read("tau days¶1 500¶2 250")).isEqualTo("tau=1 tau=2");
  }

  @Test
  void aRemarkIsNoHeader() throws IOException {
    assertThat(read("# held fixed: d_S, mu, gamma¶1,2,3")).isEmpty();
    assertThat(read("# mu,gamma¶# a,b¶1,2")).isEmpty();
    assertThat(read("# mu,gamma¶rate,delay¶1,2")).isEmpty();
    assertThat(read("# mu, gamma¶# transmission, delay¶1,2")).isEmpty();
  }

  @Test
  void theEndOfALongFileSettlesItsStart() throws IOException {
    assertThat(read("beta→tau¶" + "1,250→2¶".repeat(20_000) + "0,5→2"))
        .startsWith("beta=1.25 tau=2 ");
    assertThatThrownBy(() -> read("beta¶1¶" + "1".repeat(1 << 21))).hasMessageContaining("1 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void aLetterFarDownIsKept(String charset) throws IOException {
    String text = "name,beta\r\n" + "a,1\r\n".repeat(20_000) + "Källén,2\u00A0\r\n";
    try (TableReader table = open(text.getBytes(Charset.forName(charset)))) {
      TableReader.Row last = Stream.generate(table::next).skip(20_000).findFirst().orElseThrow();
      assertThat(last.cell(0)).isEqualTo("Källén");
      assertThat(last.decimal(1)).isEqualTo("2");
    }
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, true", "UTF-8, false", "UTF-16, false"})
  void aGuessedCodePageIsNamed(String charset, boolean named) throws IOException {
    try (TableReader table = open("name,beta\nGröße,2\n".getBytes(Charset.forName(charset)))) {
      assertThat(table.account(Map.of()).toString().contains("encoding was guessed to be"))
          .isEqualTo(named);
      assertThat(table.next().decimal(1)).isEqualTo("2");
    }
  }

  /** The encoding is told from the first 8 MiB. */
  @ParameterizedTest
  @CsvSource({"é, 1, a", "€, 1, a", "€, 2, ü", "𝛽, 1, ü", "𝛽, 3, a", "€, -5, ü", "€, -4, ü"})
  void aLetterAcrossTheEndOfTheSampleIsKept(String letter, int before, String first)
      throws IOException {
    String start = "name,beta\n" + first + ",1\n" + ("x".repeat(1021) + ",1\n").repeat(8191);
    String last = "x".repeat((1 << 23) - before - start.getBytes(UTF_8).length) + letter;
    try (TableReader table = open((start + last + ",2\n").getBytes(UTF_8))) {
      assertThat(table.next().cell(0)).isEqualTo(first);
      assertThat(Stream.generate(table::next).skip(8191).findFirst().orElseThrow().cell(0))
          .isEqualTo(last);
    }
  }

  @Test
  void initialDataMayJumpButHoldOneTime() throws IOException {
    Path file = Files.writeString(dir.resolve("i.csv"), "x,I\n0,1\n5,1\n5,2\n7,2\n7,0\n9,0\n");
    assertThat(InitialData.read(file, List.of("I"), 1, Units.NONE).at(0, 6)).isEqualTo(2);
    Files.writeString(file, "step,x,I\n0,0,1\n1,0,2\n0,5,0\n1,5,1\n0,9,0\n1,9,0\n");
    assertThatThrownBy(() -> InitialData.read(file, List.of("I"), 1, Units.NONE))
        .hasMessageContaining("several times");
  }

  @Test
  void aRowOfTotalsIsNamed() throws IOException {
    try (TableReader table = open("name,beta\na,1\nb,2\nTotal,3\n".getBytes(UTF_8))) {
      assertThat(table.account(Map.of()))
          .anyMatch(note -> note.startsWith("Line 4 looks like a summary"));
    }
  }

  @Test
  void badBytesAreNamed() throws IOException {
    byte[] bytes = "\uFEFFname,beta\nab,1\n".getBytes(UTF_8);
    bytes[bytes.length - 4] = (byte) 0xE9;
    try (TableReader table = open(bytes)) {
      assertThat(table.account(Map.of()))
          .anyMatch(note -> note.startsWith("Line 2 is the first with bytes"));
    }
  }

  @Test
  void noPartOfAWrittenCellStartsAFormula() {
    assertThat(
            Lists.map(
                List.of("＝1+1", "＋1", "－1", "＠x", "a;=1+1", "a\t @x", "a\n\"-1", "a-b;c"),
                CsvWriter::cell))
        .containsExactly(
            "'＝1+1",
            "'＋1",
            "'－1",
            "'＠x",
            "\"a;'=1+1\"",
            "\"a\t' @x\"",
            "\"a\n'\"\"-1\"",
            "\"a-b;c\"");
  }
}
