package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds do not depend on the optimiser, or on the processor having a fused multiply-add. */
class SameBitsTest {
  private static long digest() {
    Random random = new Random(1788);
    long digest = 0;
    for (int i = 0; i < 2000; i++) {
      Interval x = Doubles.interval(random);
      Interval y = Doubles.interval(random);
      Interval size = x.abs();
      for (Interval z :
          List.of(
              x.add(y),
              x.mul(y),
              x.div(y),
              size.sqrt(),
              x.exp(),
              size.log(),
              x.pow(5),
              size.pow(y))) {
        digest = 1_000_003 * digest + z.hashCode();
      }
    }
    return digest;
  }

  public static void main(String[] arguments) {
    System.out.print(digest());
  }

  @Test
  void aMillionOperationsLater() {
    long first = digest();
    for (int i = 0; i < 63; i++) {
      assertThat(digest()).isEqualTo(first);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-XX:-UseFMA", "-XX:TieredStopAtLevel=1"})
  void inAnotherJvm(String option) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, option, "-cp", System.getProperty("java.class.path"), getClass().getName())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(output).isEqualTo(Long.toString(digest()));
  }
}
