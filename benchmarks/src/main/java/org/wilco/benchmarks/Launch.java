package org.wilco.benchmarks;

import org.wilco.io.InputException;
import picocli.CommandLine;

/** Starts a benchmark's picocli command. */
final class Launch {
  private Launch() {}

  static void run(Object command, String[] args) {
    System.exit(
        new CommandLine(command)
            .setExecutionExceptionHandler(
                (e, line, unused) -> {
                  if (!(e instanceof InputException)) {
                    throw e;
                  }
                  line.getErr().println(e.getMessage());
                  return 2;
                })
            .execute(args));
  }
}
