package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.tree.JsonWriter;
import org.wavecert.jobs.DeepStack;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The wavecert command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(List.of(arguments), out, err));
  }

  /** Returns the exit code, whatever happens. */
  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    boolean json = arguments.stream().anyMatch(word -> word.matches("--json(=(?i:true))?"));
    try {
      return DeepStack.call(() -> print(dispatch(arguments, err), json, out, err)).exitCode();
    } catch (InputException e) {
      return fail(Status.BAD_INPUT, e.getMessage(), json, out, err);
    } catch (OutOfMemoryError e) {
      return fail(
          Status.FAULT,
          "out of memory: allow more with WAVECERT_JAVA_OPTS=-Xmx4g, or java -Xmx4g",
          json,
          out,
          err);
    } catch (RuntimeException | Error e) {
      e.printStackTrace(err);
      return fail(
          Status.FAULT,
          "a fault in wavecert, not in your input; nothing was proved. Please report it with the model file: "
              + e,
          json,
          out,
          err);
    }
  }

  private static Outcome dispatch(List<String> arguments, PrintStream err) {
    CommandLine root = Commands.parser(arguments);
    try {
      root.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      CommandLine at = e.getCommandLine();
      InputException bad =
          new InputException((at == root ? "" : at.getCommandName() + ": ") + explain(e, at));
      if (at.getCommand() instanceof Subcommand command) {
        command.failed(bad.getMessage());
      }
      throw bad;
    }
    if (root.isVersionHelpRequested()) {
      return say(
          "version",
          "wavecert "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
              + "\n");
    }
    List<CommandLine> path = root.getParseResult().asCommandLineList();
    CommandLine chosen = path.get(path.size() - 1);
    if (!(chosen.getCommand() instanceof Subcommand command)) {
      if (root.isUsageHelpRequested() && root.getUnmatchedArguments().isEmpty()) {
        return say("help", Commands.overview());
      }
      throw new InputException(
          root.getUnmatchedArguments().isEmpty()
              ? "give a command: "
                  + Words.list(root.getSubcommands().keySet())
                  + ". See wavecert --help"
              : unknown(root.getUnmatchedArguments().get(0), root));
    }
    if (command.help || root.isUsageHelpRequested()) {
      return say("help", chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
    }
    try {
      return command.run(err);
    } catch (RuntimeException | Error e) {
      command.failed(
          e instanceof InputException bad ? bad.getMessage() : "a fault in wavecert: " + e);
      throw e;
    }
  }

  private static String unknown(String word, CommandLine root) {
    return "unknown command "
        + Words.quote(word)
        + Words.suggest(word, root.getSubcommands().keySet());
  }

  private static String explain(ParameterException e, CommandLine parser) {
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String option = word.replaceFirst("=.*", "");
        return "unknown option "
            + Words.quote(option)
            + Words.suggest(option, parser.getCommandSpec().optionsMap().keySet());
      }
      return Words.quote(word)
          + " is one argument too many. See "
          + parser.getCommandSpec().qualifiedName()
          + " --help";
    }
    return Words.printable(String.valueOf(e.getMessage()))
        + ". See "
        + parser.getCommandSpec().qualifiedName()
        + " --help";
  }

  private static Outcome say(String key, String text) {
    return new Notice(key, text);
  }

  private record Notice(String key, String text) implements Outcome {
    @Override
    public Status status() {
      return Status.DONE;
    }

    @Override
    public Map<String, Object> json() {
      return Map.of(key, text);
    }
  }

  /** Messages come first, so that a terminal ends with the report's path. */
  private static Status print(Outcome outcome, boolean json, PrintStream out, PrintStream err) {
    List<String> messages = outcome.messages();
    Map<String, Object> document = new LinkedHashMap<>(json ? outcome.json() : Map.of());
    if (outcome.status() == Status.UNDECIDED && !messages.isEmpty()) {
      document.putIfAbsent("reason", String.join(" ", messages));
    }
    String text = json ? JsonWriter.text(document) : outcome.text();
    messages.forEach(message -> err.println("wavecert: " + Terminal.safe(message)));
    out.print(text);
    if (out.checkError()) {
      err.println("wavecert: cannot write to standard output");
      return Status.FAULT;
    }
    return outcome.status();
  }

  private static int fail(
      Status status, String message, boolean json, PrintStream out, PrintStream err) {
    err.println("wavecert: " + Terminal.safe(message));
    if (json) {
      out.print(JsonWriter.text(Map.of("error", message)));
      out.flush();
    }
    return status.exitCode();
  }
}
