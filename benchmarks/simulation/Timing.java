import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.simulation.State;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.model.ModelFile;

/**
 * Reads lines of a model file, a length, a duration, dx, dt and the susceptibles' levels. Answers
 * each with the processor seconds of that run, and the profiles at its end.
 */
final class Timing {
  private Timing() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ", -1);
      Model model = ModelFile.read(Path.of(words[0])).model();
      double[] v = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
      State seed =
          (c, x, t) -> 4 + c < v.length ? v[4 + c] : 0.1 * Math.exp(-Math.pow(30 * x / v[0], 2));
      Scenario scenario =
          new Scenario(
              Optional.empty(),
              Optional.of(new Scenario.Given(0, v[0], seed)),
              OptionalDouble.of(v[2]),
              OptionalDouble.of(v[3]),
              OptionalDouble.empty(),
              OptionalDouble.of(v[1]));
      Simulator simulator = new Simulator(model, scenario);
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Run run = simulator.run(done -> {});
      long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      System.out.println(
          "[" + (end - start) / 1e9 + ", " + Arrays.deepToString(run.profiles()) + "]");
    }
  }
}
