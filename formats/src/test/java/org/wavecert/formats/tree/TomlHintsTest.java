package org.wavecert.formats.tree;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TomlHintsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "beta = 10,000 | leave out the thousands separator: 10000, or write a decimal point if the comma is one",
        "beta = 1,000,000.5 | leave out the thousands separator: 1000000.5",
        "beta = '10,000' | leave out the thousands separator: 10000, or write a decimal point if the comma is one",
        "beta = 1.000,5 | no thousands separator: 1000.5",
        "beta = 0,125 # per day | not a comma: 0.125",
        "set = { beta = 2,5, tau = 1 } | not a comma: 2.5",
        "beta = [10,000, 20,000] | leave out thousands separators",
        "beta = [0,05, 0,4] | put commas between the entries",
        "β = 2 | write beta for β",
        "τ_L = 2 | write tau_L for τ_L",
        "set = { Λ = 2 } | write Lambda for Λ",
        "größe = 2 | Latin letters, digits and '_'",
        "beta = [[1,0],[.5,2]] | a digit on each side, as in 0.5",
        "beta = [1 0; 0 1] | as in [[1, 0], [0, 1]]",
        "beta = [[1,0],[5,2] | this is not valid TOML",
        "beta = [1,0; 0,1] | as in [[1, 0], [0, 1]]",
        "beta = [[1,0],[1/2,2]] | goes in quotes, as in [1, \"1/2\"]",
        "beta = 1/7 | goes in quotes: \"1/7\"",
        "beta = 10 000 | leave out the thousands separator: 10000",
        "beta = 2 days | put a unit in a comment after #",
        "beta = 5% | put a unit in a comment after #",
        "beta = 2*(1+ | this is not valid TOML",
        "beta = −2 | write a plain minus sign, -",
        "model = \"C:\\Users\\me\\sir.toml\" | write a path with forward slashes, and other text in single quotes"
      })
  void saysWhatWasMeant(String line, String hint) {
    assertThatThrownBy(() -> TomlReader.parse(line, "m.toml", "file").require("beta").formula())
        .hasMessageEndingWith(hint);
  }
}
