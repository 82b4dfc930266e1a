package org.wavecert.formats;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Lists;

/**
 * What each column of a {@code --table} is for, by its index.
 *
 * @param parameters the columns that set a parameter
 * @param results those named R0 or c_star, which hold the user's own values
 * @param carried all that are copied to the output: the results, and whatever else there is
 */
public record SweepTable(
    List<String> header, List<Integer> parameters, List<Integer> results, List<Integer> carried) {
  /** What a sweep writes. In a table these are left over from an earlier one, and are replaced. */
  public static final List<String> OUTPUT =
      List.of("R0_lo", "R0_hi", "c_star_lo", "c_star_hi", "wave");

  private static final List<String> RESULTS = List.of("R0", "c_star");
  private static final Set<String> LIKE_R0 = Set.of("r0", "ro", "rzero", "rnought", "rnaught");
  private static final Set<String> LIKE_SPEED = Set.of("cstar", "cast", "cmin", "ccrit");

  public static CsvReader open(Path file, ModelFile model) {
    Set<String> known = names(model);
    known.addAll(RESULTS);
    return CsvReader.open(file, cell -> known.contains(cell.replace(" ", "")));
  }

  /** Entries, rows of entries, and bare names. */
  private static Set<String> names(ModelFile model) {
    Set<String> names = new LinkedHashSet<>();
    List<String> entries = new ArrayList<>(model.model().parameters().keySet());
    if (model.model().family() == Family.SIR_RECRUITMENT) {
      entries.addAll(model.entries(Family.SURVIVAL));
    }
    for (String entry : entries) {
      names.add(Names.base(entry));
      names.add(
          entry.substring(0, entry.indexOf(']') < 0 ? entry.length() : entry.indexOf(']') + 1));
      names.add(entry);
    }
    return names;
  }

  /** A column that looks like a slip for a parameter or a result is an error, never carried. */
  public static SweepTable of(CsvReader reader, ModelFile model) {
    Set<String> known = names(model);
    List<String> header = reader.header();
    List<String> names = Lists.map(header, cell -> cell.replace(" ", ""));
    SweepTable table =
        new SweepTable(header, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int k = 0; k < header.size(); k++) {
      String name = names.get(k);
      if ((known.contains(name) || RESULTS.contains(name)) && names.indexOf(name) < k) {
        throw reader.error("the column " + Words.quote(name) + " occurs twice");
      }
      if (known.contains(name)) {
        table.parameters().add(k);
      } else if (RESULTS.contains(name)) {
        table.results().add(k);
        table.carried().add(k);
      } else if (!OUTPUT.contains(name)) {
        Optional<String> meant = meant(name, known, names);
        if (meant.isPresent()) {
          throw reader.error(
              "the column "
                  + Words.quote(header.get(k))
                  + " would be ignored; did you mean "
                  + Words.quote(meant.get())
                  + "? If not, give it a name that is less like it");
        }
        table.carried().add(k);
      }
    }
    if (table.parameters().isEmpty()) {
      throw reader.error(
          "no column names a parameter; the model has "
              + Words.list(known.stream().map(Names::base).distinct().toList()));
    }
    return table;
  }

  private static Optional<String> meant(
      String column, Set<String> parameters, List<String> header) {
    String name = column.replaceFirst("(?<=.)\\(.*\\)$", "");
    String letters = letters(name);
    if (LIKE_R0.contains(letters) || LIKE_SPEED.contains(letters)) {
      return Optional.of(LIKE_R0.contains(letters) ? "R0" : "c_star");
    }
    List<String> candidates = Stream.concat(RESULTS.stream(), parameters.stream()).toList();
    // A short name is one slip from too many others, and a name that is there needs no second try.
    List<String> absent =
        candidates.stream().filter(c -> c.length() > 2 && !header.contains(c)).toList();
    return candidates.stream()
        .filter(candidate -> letters(candidate).equals(letters))
        .findFirst()
        .or(() -> candidates.stream().filter(c -> name.startsWith(c + "[")).findFirst())
        .or(() -> name.length() > 2 ? Words.nearest(name, absent) : Optional.empty());
  }

  private static String letters(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return plain.toLowerCase(Locale.ROOT).replaceAll("[*∗]", "star").replaceAll("[^\\p{L}\\d]", "");
  }

  /** The rows of a file, which is read once for this and must be read again. */
  public static long count(Path file, ModelFile model) {
    long rows = 0;
    try (CsvReader reader = open(file, model)) {
      while (reader.next() != null) {
        rows++;
      }
    }
    if (rows > Grid.MAX_POINTS) {
      throw Grid.tooMany().at(file.toString());
    }
    return rows;
  }

  public List<String> names(List<Integer> columns) {
    return Lists.map(columns, k -> header.get(k).replace(" ", ""));
  }
}
