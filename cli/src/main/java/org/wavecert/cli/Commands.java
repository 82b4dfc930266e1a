package org.wavecert.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.reports.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands by name. */
final class Commands {
  private Commands() {}

  static Map<String, Subcommand> all() {
    Map<String, Subcommand> commands = new LinkedHashMap<>();
    commands.put("certify", new CertifyCommand());
    commands.put("verify", new VerifyCommand());
    commands.put("front", new FrontCommand());
    commands.put("rho", new RhoCommand());
    commands.put("solve", new SolveCommand());
    commands.put("sensitivity", new SensitivityCommand());
    commands.put("simulate", new SimulateCommand());
    commands.put("claims", new ClaimsCommand());
    commands.put("sweep", new SweepCommand());
    commands.put("proofs", new ProofsCommand());
    commands.put("init", new InitCommand());
    return commands;
  }

  /** A command that no argument names cannot run, so it is not inspected. */
  static CommandLine parser(List<String> arguments) {
    CommandSpec root = CommandSpec.create().name("wavecert");
    root.addOption(OptionSpec.builder("--json").type(boolean.class).build());
    root.addOption(OptionSpec.builder("--version", "-V").versionHelp(true).build());
    root.addOption(OptionSpec.builder("--help", "-h", "help").usageHelp(true).build());
    all()
        .forEach(
            (name, command) -> {
              CommandSpec spec =
                  arguments.contains(name)
                      ? CommandSpec.forAnnotatedObject(command)
                      : CommandSpec.create();
              spec.usageMessage().sortOptions(false).sortSynopsis(false);
              root.addSubcommand(name, spec);
            });
    // An unknown command ends the parse, and gets our own message.
    root.parser().stopAtUnmatched(true).unmatchedArgumentsAllowed(true);
    return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(100);
  }

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            "wavecert proves that reaction-diffusion models have travelling waves, and how fast they run.\n\n");
    text.append("Usage: wavecert COMMAND [OPTION...]\n\n");
    List<List<String>> rows = new ArrayList<>();
    all()
        .forEach(
            (name, command) -> {
              String[] description = command.getClass().getAnnotation(Command.class).description();
              rows.add(
                  List.of(
                      name,
                      description.length == 0
                          ? ""
                          : description[0].replaceFirst("(?<=\\.) .*", "")));
            });
    return text.append(Terminal.table(rows))
        .append("\nTo start:  wavecert init system > model.toml && wavecert certify model.toml\n")
        .append("Options:   wavecert COMMAND --help\n")
        .append(
            "Exit:      0 done, 1 refuted or rejected, 2 bad input, 3 undecided, 4 a fault in wavecert\n")
        .toString();
  }
}
