package org.wilco.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.wilco.io.InputException;
import org.wilco.io.internal.Warnings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the subcommand, and turns failures into messages and exit statuses. */
@Command(
    name = "wilco",
    description = "Offline speech recognition for air traffic control.",
    mixinStandardHelpOptions = true,
    version = "wilco 1.0.0",
    scope = ScopeType.INHERIT)
public final class Wilco {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          RecognizeCommand.class,
          ListenCommand.class,
          ParseCommand.class,
          CompileCommand.class,
          ValidateCommand.class,
          GenerateCommand.class,
          EvaluateCommand.class,
          AdaptCommand.class,
          TrainCommand.class,
          PriorsCommand.class,
          AlignCommand.class,
          SpotCommand.class,
          BigramCommand.class,
          RogerCommand.class,
          CompletionCommand.class);

  private Wilco() {}

  public static void main(String[] args) {
    WarmUp.startFor(args);
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(out, err, args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    Warnings warnings = Warnings.to(err::println);
    try (warnings) {
      return commandLine(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, unused) -> badUsage(e))
          .setExecutionExceptionHandler((e, command, unused) -> failure(e, command))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println("wilco: out of memory; give Java more with WILCO_JAVA_OPTS=-Xmx2g");
      return BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Holds only the subcommand that {@code args} names, if any: reading all slows start-up. */
  static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Wilco());
    for (Class<?> command : COMMANDS) {
      if (args.length > 0
          && command.getSimpleName().equalsIgnoreCase(args[0].concat("Command"))
          && command != CompletionCommand.class) {
        return line.addSubcommand(command);
      }
    }
    COMMANDS.forEach(line::addSubcommand);
    return line;
  }

  private static int badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    command.getErr().println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception e, CommandLine command) {
    if (e instanceof InputException || e instanceof UncheckedIOException) {
      command.getErr().println(e.getMessage());
    } else if (Boolean.getBoolean("wilco.trace")) {
      e.printStackTrace(command.getErr());
    } else {
      command.getErr().println("wilco: a fault in Wilco itself: " + e);
      command.getErr().println("WILCO_JAVA_OPTS=-Dwilco.trace=true shows where.");
    }
    return BAD_INPUT;
  }
}
