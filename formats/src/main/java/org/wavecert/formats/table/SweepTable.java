package org.wavecert.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.UnitNames;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Needs;
import org.wavecert.theories.statement.Quantities;

/**
 * What each column of a {@code --table} is for, by its index.
 *
 * @param meanings of each column: a parameter, a quantity, or else its heading
 * @param parameters the columns that set a parameter
 * @param results those named after a quantity, which hold the user's own values
 * @param carried all that are copied to the output: the results, and whatever else there is
 * @param notes on how the table was read
 */
public record SweepTable(
    List<String> header,
    List<String> meanings,
    List<Integer> parameters,
    List<Integer> results,
    List<Integer> carried,
    List<String> notes) {
  /** What a sweep writes. A table that has them all is an earlier one's, and they are replaced. */
  public static final List<String> OUTPUT =
      List.of("R0_lo", "R0_hi", "c_star_lo", "c_star_hi", "wave");

  public static final List<String> OUTBREAK =
      List.of("all_speeds", "outbreak", "spreading_speed_lo", "spreading_speed_hi");

  private static final Set<String> LIKE_R0 = Set.of("r0", "ro", "rzero", "rnought", "rnaught");
  private static final Set<String> LIKE_SPEED = Set.of("cstar", "cast", "cmin", "ccrit");

  /** {@code more} are the quantities of a front, if the sweep certifies one. */
  public static TableReader open(Path file, ModelFile model, List<Quantity> more) {
    Set<String> known = names(model);
    known.addAll(quantities(model, more));
    return TableReader.open(file, cell -> known.contains(meaning(cell, known)));
  }

  /** Those that need no speed, and some more. */
  private static List<String> quantities(ModelFile model, List<Quantity> more) {
    return Quantities.all(model.model().system().names()).stream()
        .filter(quantity -> Needs.of(quantity.kind()) == Needs.MODEL || more.contains(quantity))
        .map(Quantity::label)
        .toList();
  }

  /** After a vector's name, a bracket may pick an entry. So there only a plain unit is dropped. */
  private static String meaning(String cell, Set<String> known) {
    String whole = Heading.spelled(cell);
    String name = Heading.name(cell);
    if (known.contains(whole) || !known.contains(name + "[1]")) {
      return known.contains(whole) ? whole : name;
    }
    String unit = cell.substring(Heading.bare(cell).length()).strip();
    return Heading.isUnit(unit.replaceAll("^[(\\[/]\\s*|[)\\]]$", "")) || unit.matches(".-.")
        ? name
        : whole;
  }

  /** Entries, rows of entries, and bare names. */
  private static Set<String> names(ModelFile model) {
    Set<String> names = new LinkedHashSet<>();
    List<String> entries = new ArrayList<>(model.model().parameters().keySet());
    if (Forms.family(model.model()) == Family.SIR_RECRUITMENT) {
      entries.addAll(model.entries(Family.SURVIVAL));
    }
    names.addAll(model.inlineKeys());
    for (String entry : entries) {
      names.add(Names.base(entry));
      names.add(
          entry.substring(0, entry.indexOf(']') < 0 ? entry.length() : entry.indexOf(']') + 1));
      names.add(entry);
    }
    return names;
  }

  /** A column that looks like a slip for a parameter or a result is an error, never carried. */
  public static SweepTable of(TableReader reader, ModelFile model, List<Quantity> more) {
    Set<String> known = names(model);
    List<String> quantities = quantities(model, more);
    List<String> compartments = Forms.withRemoved(model.model()).names();
    reader.requireUnits(model.units());
    List<String> header = reader.header();
    List<String> names = Lists.map(header, cell -> meaning(cell, known));
    List<Integer> parameters = new ArrayList<>();
    List<Integer> results = new ArrayList<>();
    List<Integer> carried = new ArrayList<>();
    Map<String, List<String>> uses = new LinkedHashMap<>();
    Stream.of("set", "judged", "ignored, and copied", "replaced")
        .forEach(use -> uses.put(use, new ArrayList<>()));
    for (int k = 0; k < header.size(); k++) {
      String name = names.get(k);
      if ((known.contains(name) || quantities.contains(name)) && names.indexOf(name) < k) {
        throw reader.error("the column " + Words.quote(name) + " occurs twice");
      }
      String use = "replaced";
      String shown = header.get(k);
      if (known.contains(name)) {
        parameters.add(k);
        use = "set";
        shown = reader.shown(k, name);
      } else if (quantities.contains(name)) {
        results.add(k);
        carried.add(k);
        use = "judged";
        shown = reader.shown(k, name);
      } else if (!(isOutput(name) || (OUTBREAK.contains(name) && names.containsAll(OUTBREAK)))
          || !names.containsAll(OUTPUT)) {
        Optional<String> objection =
            objection(header.get(k), name, known, quantities, compartments, names);
        if (objection.isPresent()) {
          throw reader.error("the column " + Words.quote(header.get(k)) + objection.get());
        }
        carried.add(k);
        use = "ignored, and copied";
      }
      Objects.requireNonNull(uses.get(use)).add(shown);
    }
    if (parameters.isEmpty()) {
      throw reader.error(
          "no column names a parameter: the header has "
              + Words.list(header)
              + ", and the model has "
              + Words.list(known.stream().map(Names::base).distinct().toList()));
    }
    if (reader.size() > Grid.MAX_POINTS) {
      throw Grid.tooMany();
    }
    return new SweepTable(header, names, parameters, results, carried, reader.account(uses));
  }

  private static boolean isOutput(String name) {
    return OUTPUT.contains(name)
        || name.matches(
            "((endemic|behind|peak|trough|integral)\\.\\w+|(spreading|front)_speed)_(lo|hi)");
  }

  /** Why a column that is neither a parameter nor a result cannot be passed over. */
  private static Optional<String> objection(
      String heading,
      String name,
      Set<String> parameters,
      List<String> quantities,
      List<String> compartments,
      List<String> header) {
    if (Quantities.ofFront(compartments).stream().anyMatch(q -> q.label().equals(name))
        && !quantities.contains(Quantity.FRONT_SPEED.label())) {
      return Optional.of(
          " names a quantity that a sweep cannot judge without --front. Add that, or give the column another name");
    }
    boolean gate = header.stream().anyMatch(quantities::contains);
    boolean quantity = isOutput(name) || ResultNames.isQuantity(name, compartments);
    Optional<String> meant =
        meant(name, parameters, quantities, header)
            .or(() -> withUnit(heading, parameters).filter(p -> !header.contains(p)))
            .or(() -> ResultNames.threshold(heading, header).filter(q -> !quantity))
            .or(
                () ->
                    ResultNames.synonym(name, compartments)
                        .filter(q -> gate && !header.contains(q)));
    if (meant.isPresent() && !isOutput(name)) {
      return Optional.of(
          " would be ignored; did you mean "
              + Words.quote(meant.get())
              + "? If not, give it a name that is less like it");
    }
    return quantity
        ? Optional.of(
            " names a quantity that a sweep cannot judge; it judges "
                + Words.list(quantities)
                + ". Check it with claims, or give the column another name")
        : Optional.empty();
  }

  /** The parameter in a heading such as tau_hours or beta/h. */
  private static Optional<String> withUnit(String heading, Set<String> parameters) {
    String name = Words.latin(heading);
    return parameters.stream()
        .filter(p -> name.startsWith(p) && name.substring(p.length()).matches("[ _./,-].*"))
        .filter(p -> !UnitNames.in(name.substring(p.length())).isEmpty())
        .max(Comparator.comparingInt(String::length));
  }

  private static Optional<String> meant(
      String column, Set<String> parameters, List<String> quantities, List<String> header) {
    String name = column.replaceFirst("(?<=.)\\(.*\\)$", "");
    String letters = ResultNames.letters(name);
    if (LIKE_R0.contains(letters) || LIKE_SPEED.contains(letters)) {
      return Optional.of(LIKE_R0.contains(letters) ? "R0" : "c_star");
    }
    List<String> candidates = Stream.concat(quantities.stream(), parameters.stream()).toList();
    // A short name is one slip from too many others, and a name that is there needs no second try.
    List<String> absent =
        candidates.stream()
            .filter(c -> c.length() > 2 && !header.contains(c))
            .filter(
                c ->
                    !c.startsWith("endemic.")
                        && !(c.equals("lambda_star") && name.matches("lambda_.{0,3}")))
            .toList();
    return candidates.stream()
        .filter(candidate -> ResultNames.letters(candidate).equals(letters))
        .findFirst()
        .or(() -> candidates.stream().filter(c -> name.startsWith(c + "[")).findFirst())
        .or(() -> name.length() > 2 ? Words.nearest(name, absent) : Optional.empty());
  }

  public List<String> names(List<Integer> columns) {
    return Lists.map(columns, meanings::get);
  }
}
