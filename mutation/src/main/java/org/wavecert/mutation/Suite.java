package org.wavecert.mutation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestExecutionResult.Status;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The tests, each with its time and the mutants that would change one of its values. */
final class Suite {
  record Test(String id, double seconds, BitSet infected) {}

  private final Launcher launcher = LauncherFactory.create();
  final List<Test> tests = new ArrayList<>();

  /** Runs the tests whose classes match, without a mutant. */
  Suite(Set<Path> roots, String pattern) {
    launcher.execute(
        request()
            .selectors(DiscoverySelectors.selectClasspathRoots(roots))
            .filters(ClassNameFilter.includeClassNamePatterns(pattern))
            .build(),
        new TestExecutionListener() {
          private long start;

          @Override
          public void executionStarted(TestIdentifier test) {
            Arrays.fill(Probes.infected, false);
            start = System.nanoTime();
          }

          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == Status.FAILED) {
              System.err.println("It fails without a mutant: " + test.getUniqueId());
            } else if (test.isTest()) {
              BitSet infected = new BitSet();
              IntStream.range(0, Probes.infected.length)
                  .filter(k -> Probes.infected[k])
                  .forEach(infected::set);
              tests.add(new Test(test.getUniqueId(), (System.nanoTime() - start) / 1e9, infected));
            }
          }
        });
  }

  private static LauncherDiscoveryRequestBuilder request() {
    return LauncherDiscoveryRequestBuilder.request()
        .configurationParameter("jqwik.database", "")
        .configurationParameter("jqwik.shrinking.default", "OFF")
        .configurationParameter("jqwik.reporting.onlyfailures", "true");
  }

  /** Whether a test fails with a mutant, or takes far longer than without it. */
  @SuppressWarnings({"deprecation", "removal"}) // Nothing else ends a loop that has no probe.
  boolean fails(Test test, int mutant) throws InterruptedException {
    AtomicBoolean passed = new AtomicBoolean();
    String engine = UniqueId.parse(test.id).getEngineId().orElseThrow();
    Runnable run =
        () -> {
          SummaryGeneratingListener summary = new SummaryGeneratingListener();
          launcher.execute(
              request()
                  .selectors(DiscoverySelectors.selectUniqueId(test.id))
                  .filters(EngineFilter.includeEngines(engine))
                  .build(),
              summary);
          passed.set(summary.getSummary().getTotalFailureCount() == 0);
        };
    Thread thread = new Thread(null, run, "mutant", 1 << 25);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((own, fault) -> {});
    Probes.expired = false;
    Probes.active = mutant;
    thread.start();
    thread.join((long) (1000 + 4000 * test.seconds));
    Probes.expired = true;
    thread.join(200);
    while (thread.isAlive()) {
      thread.stop();
      thread.join(200);
    }
    Probes.active = -1;
    return !passed.get();
  }
}
