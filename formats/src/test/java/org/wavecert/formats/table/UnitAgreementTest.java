package org.wavecert.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Units;
import org.wavecert.formats.model.ModelFile;

/** In the tables here ¶ is a line break. */
class UnitAgreementTest {
  private static final Set<String> KNOWN = Set.of("beta", "tau", "d_S", "c_star", "R0");
  private static final Units USUAL = new Units("km", "day");

  @TempDir Path dir;

  private Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("t.csv"), text.replace('¶', '\n'));
  }

  private String first(String text, Units units) throws IOException {
    try (TableReader table =
        TableReader.open(file(text), cell -> KNOWN.contains(Heading.name(cell)))) {
      table.requireUnits(units);
      return table.next().number(0).text();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tau (hours)¶12 | hours | day",
        "tau [h]¶12 | 'h' | day",
        "tau(Hrs)¶12 | Hrs | day",
        "tau / wk¶12 | wk | day",
        "tau in weeks¶12 | weeks | day",
        "tau..months.¶12 | months | day",
        "tau (Stunden)¶12 | Stunden | day",
        "tau¶hrs¶12 | hrs | day",
        "# tau¶# yr¶12 | yr | day",
        "tau,unit¶12,days¶12,hours | line 3: the column 'unit' is in 'hours' | day",
        "tau,tau_units¶12,min | min | day",
        "beta (1/year)¶12 | 1/year | day",
        "beta (h⁻¹)¶12 | h⁻¹ | day",
        "beta per week¶12 | per week | day",
        "beta (per 7 days)¶12 | 7 days | day",
        "beta (per person-year)¶12 | person-year | day",
        "beta (weekly)¶12 | weekly | day",
        "d_S (m²/day)¶12 | m²/day | km",
        "d_S [km^2 s^-1]¶12 | s^-1 | day",
        "d_S (µm2/d)¶12 | m2/d | km",
        "c_star (km/a)¶12 | km/a | day",
        "c_star (miles per day)¶12 | miles | km",
        "c_star (mph)¶12 | mph | day"
      })
  void anotherUnitIsRefusedByName(String text, String theirs, String ours) {
    assertThatThrownBy(() -> first(text, USUAL))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(theirs, "is '" + ours + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tau¶12",
        "tau (Days)¶12",
        "tau [d]¶12",
        "tau (fitted)¶12",
        "tau,run (s)¶12,5",
        "tau,unit¶12,d",
        "tau # from hourly data¶12",
        "beta..1.day.¶12",
        "beta (1 / d)¶12",
        "beta (host's, US)¶12",
        "beta (mM^-1 day^-1)¶12",
        "beta (a.u.) @ t=5 s¶12",
        "beta(t=5 h)¶12",
        "beta(x,y)¶12",
        "d_S (km2 d-1)¶12",
        "d_S (km**2 day**-1)¶12",
        "c_star (kilometres per day)¶12",
        "R0 (next generation)¶12"
      })
  void theModelsUnitIsTakenInAnySpelling(String text) throws IOException {
    assertThat(first(text, USUAL)).isEqualTo("12");
  }

  @Test
  void aModelMayNameAnyUnitOrNone() throws IOException {
    assertThat(first("tau (years)¶12", new Units("", "Jahr"))).isEqualTo("12");
    assertThat(first("tau (10 days)¶12", new Units("", "10 d"))).isEqualTo("12");
    assertThat(first("tau (cycles)¶12", new Units("", "cycle"))).isEqualTo("12");
    assertThat(first("tau (h),beta (1/hour)¶12,1", Units.NONE)).isEqualTo("12");
    assertThatThrownBy(() -> first("tau (days)¶12", new Units("", "cycle")))
        .hasMessageContainingAll("'days'", "'cycle'");
    assertThatThrownBy(() -> first("tau (h),beta (1/day)¶12,1", Units.NONE))
        .hasMessageContainingAll("'beta' is in '1/day'", "'tau' is in 'h'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x (m),u | is 'km'",
        "x,u (1/m^2) | is 'km'",
        "x,u¶miles,- | is 'km'",
        "x,u (%) | no unit is converted"
      })
  void profilesAndInitialDataFollowTheSameRule(String header, String message) throws IOException {
    Path file = file(header + "¶0,1¶1,2¶2,3");
    ModelFile model =
        ModelFile.parse(
            "model = 'system'\ninfected = ['u']\nunits.length = 'km'\nequations.u = 'dxx(u) + u * (1 - u)'",
            "model");
    assertThatThrownBy(() -> ProfileFile.read(file, model)).hasMessageContaining(message);
    assertThatThrownBy(() -> InitialData.read(file, List.of("u"), 1, model.units()))
        .hasMessageContaining(message);
  }
}
