package org.wavecert.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interface inside another program: a notebook, a build tool, a server. */
@Timeout(120)
class HostingTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("wavecert.root"), "examples/no-delay.toml");

  @TempDir Path dir;

  @Test
  void worksFromALoaderThatTheThreadDoesNotKnow() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      jars.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader child =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
      Class<?> type = child.loadClass(WaveModel.class.getName());
      Object model = type.getMethod("read", Path.class).invoke(null, EXAMPLE);
      Object certify =
          child.loadClass(Certify.class.getName()).getMethod("model", type).invoke(null, model);
      Object result = certify.getClass().getMethod("run").invoke(certify);
      result.getClass().getMethod("write", Path.class).invoke(result, dir);
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
    assertThat(dir.resolve("certificate.json")).exists();
    assertThat(dir.resolve("report/index.html")).content().contains("<html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "front", "digits"})
  void anInterruptStopsTheWork(String job) throws Exception {
    WaveModel model = WaveModel.read(EXAMPLE.resolveSibling("two-group-latent.toml"));
    Runnable work =
        switch (job) {
          case "sweep" -> () -> Sweep.grid(model, "tau=1:2:100000000").run(dir);
          case "front" -> Front.model(model, "1.01x")::run;
          default -> Certify.model(model).digits(2000)::run;
        };
    FutureTask<Boolean> call =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
              return Thread.currentThread().isInterrupted();
            });
    Thread caller = new Thread(call);
    caller.start();
    Thread.sleep(200);
    caller.interrupt();
    assertThat(call.get()).as("the caller stays interrupted").isTrue();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("wavecert")) {
        thread.join(10_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void aMisspeltQuantityIsNotAMissingOne() {
    Result none = Certify.model(WaveModel.read(EXAMPLE).set("beta", "0.1")).run();
    assertThat(none.quantity("c_star")).isEmpty();
    assertThatThrownBy(() -> none.quantity("cstar"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("did you mean 'c_star'?");
    assertThatThrownBy(() -> none.quantity("endemic.Q")).isInstanceOf(BadInputException.class);
  }
}
