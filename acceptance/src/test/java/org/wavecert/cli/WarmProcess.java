package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs commands in another working directory, which takes a JVM of its own. One JVM serves them
 * all, since compiling the same code afresh for each would take most of the time.
 */
final class WarmProcess implements AutoCloseable {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private final Process process;

  WarmProcess(Path directory) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            JAVA,
            "-XX:+UseSerialGC",
            "-Xlog:disable",
            "-Dwavecert.root=" + Run.ROOT,
            WarmProcess.class.getName());
    builder.environment().put("CLASSPATH", CLASS_PATH);
    process =
        builder
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  Run run(List<String> arguments) throws IOException {
    DataOutputStream request = new DataOutputStream(process.getOutputStream());
    write(request, String.join("\0", arguments));
    DataInputStream reply = new DataInputStream(process.getInputStream());
    return new Run(reply.readInt(), read(reply), read(reply));
  }

  /** Serves requests until it is ended, or its input is closed. */
  public static void main(String[] unused) throws IOException {
    DataInputStream requests = new DataInputStream(System.in);
    DataOutputStream reply = new DataOutputStream(System.out);
    while (true) {
      Run run = Run.of((Object[]) read(requests).split("\0"));
      reply.writeInt(run.exit());
      write(reply, run.out());
      write(reply, run.err());
    }
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
    out.flush();
  }

  private static String read(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  @Override
  public void close() {
    process.destroy();
  }
}
