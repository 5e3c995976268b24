package org.wilco.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that completes commands and flags in bash and zsh.",
    footer = {
      "",
      "Examples:",
      "  source <(wilco completion)",
      "  wilco completion > ~/.local/share/bash-completion/completions/wilco"
    })
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(AutoComplete.bash("wilco", spec.root().commandLine()));
    return Wilco.DONE;
  }
}
