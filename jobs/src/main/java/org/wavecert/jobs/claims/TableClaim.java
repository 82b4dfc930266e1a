package org.wavecert.jobs.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Verdict;
import org.wavecert.columns.Interrupts;
import org.wavecert.formats.InputException;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.table.SweepTable;
import org.wavecert.formats.table.TableReader;
import org.wavecert.jobs.sweep.ExtraColumns;
import org.wavecert.jobs.sweep.SweepTally;
import org.wavecert.jobs.sweep.SweepWorker;
import org.wavecert.theories.statement.Tolerance;

/**
 * A claim that each result in a user's table is right, decided as {@code sweep --table} decides it.
 */
final class TableClaim {
  private static final int LISTED = 5;

  private TableClaim() {}

  /** The proof is of the model as it stands, since a certificate speaks of one model. */
  static Decision decide(ModelFile file, Path path, Tolerance tolerance, Proof proof) {
    try (TableReader reader = SweepTable.open(path, file, List.of())) {
      SweepTable table = SweepTable.of(reader, file, List.of());
      SweepWorker worker =
          new SweepWorker(
              file,
              table.names(table.parameters()),
              path.toString(),
              tolerance,
              new SpeedChoice.Any(),
              ExtraColumns.NONE);
      Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
      List<String> problems = new ArrayList<>();
      long compared = 0;
      long wrong = 0;
      long unjudged = 0;
      for (TableReader.Row row = reader.next(); row != null; row = reader.next()) {
        Interrupts.check();
        SweepWorker.Result result = worker.row(table, row, 0);
        if (result instanceof SweepWorker.Bad bad) {
          throw new InputException(bad.message());
        }
        SweepWorker.Comparison own = ((SweepWorker.Done) result).comparison();
        verdicts.addAll(own.verdicts());
        compared += own.compared();
        wrong += own.mismatches().size();
        unjudged += own.unjudged().size();
        Stream.concat(own.mismatches().stream(), own.unjudged().stream())
            .limit(LISTED - problems.size())
            .forEach(problems::add);
      }
      Verdict verdict =
          verdicts.stream()
              .reduce(Verdict::and)
              .orElseThrow(
                  () ->
                      reader.error(
                          "nothing would be compared: no column that is named after a quantity, such as R0 or c_star, has a value"));
      problems.addAll(table.notes());
      return new Decision(
          verdict,
          proof,
          Map.of(),
          List.of(
              SweepTally.count(compared, "value")
                  + " compared, "
                  + wrong
                  + " off"
                  + (unjudged == 0 ? "" : ", " + unjudged + " not judged")),
          problems);
    }
  }
}
