package org.wavecert.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wavecert.interval.Interval;

/** Time per operation. Each result escapes, so its allocation is counted. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(IntervalBenchmark.COUNT)
public class IntervalBenchmark {
  static final int COUNT = 65_536;

  private final Interval[] x = new Interval[COUNT];
  private final Interval[] y = new Interval[COUNT];
  private final Interval[] positive = new Interval[COUNT];

  /** Reads the file that peers.c reads too: one interval a line, for x, then y, then positive. */
  @Setup
  public void read() throws IOException {
    List<String> lines = Files.readAllLines(Path.of(System.getProperty("inputs", "inputs.txt")));
    double[][] ends = new double[lines.size()][];
    for (int i = 0; i < ends.length; i++) {
      String[] words = lines.get(i).split(" ", 2);
      ends[i] = new double[] {Double.parseDouble(words[0]), Double.parseDouble(words[1])};
    }
    // Allocated after the parsing's garbage is gone, so that they lie in order as Arb's vectors do.
    System.gc();
    int next = 0;
    for (Interval[] operands : List.of(x, y, positive)) {
      for (int i = 0; i < COUNT; i++, next++) {
        operands[i] = Interval.of(ends[next][0], ends[next][1]);
      }
    }
  }

  @Benchmark
  public void add(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(x[i].add(y[i]));
    }
  }

  @Benchmark
  public void mul(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(x[i].mul(y[i]));
    }
  }

  @Benchmark
  public void div(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(x[i].div(y[i]));
    }
  }

  @Benchmark
  public void sqrt(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(positive[i].sqrt());
    }
  }

  @Benchmark
  public void exp(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(x[i].exp());
    }
  }

  @Benchmark
  public void log(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(positive[i].log());
    }
  }
}
