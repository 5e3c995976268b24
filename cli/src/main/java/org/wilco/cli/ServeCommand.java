package org.wilco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.AtcRecognizer;
import org.wilco.bridge.Bridge;
import org.wilco.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = "Open a controller's position in the browser, and control a simulator by voice.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  wilco serve",
      "  wilco serve --simulator bluesky --airspace alps --ptt F8",
      "  wilco serve --scenario en-route-1",
      "  wilco serve --simulator jsonl --connect 127.0.0.1:7000",
      "  WILCO_TOKEN=... wilco serve --host 0.0.0.0 --certificate classroom.p12"
    })
final class ServeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--port", paramLabel = "N", description = "8080 unless given; 0 is any free one.")
  int port = 8080;

  @Mixin SimulatorOptions simulator;
  @Mixin TaskOptions task;
  @Mixin ModelOptions models;
  @Mixin MethodOptions method;

  @Option(
      names = "--profiles",
      paramLabel = "DIR",
      description = "Where voice profiles are kept (default: .wilco/profiles in your home folder).")
  Path profiles = Path.of(System.getProperty("user.home"), ".wilco", "profiles");

  @Option(
      names = "--runs",
      paramLabel = "DIR",
      description =
          "Where runs are kept for the debrief (default: .wilco/runs in your home folder).")
  Path runs = Path.of(System.getProperty("user.home"), ".wilco", "runs");

  @Option(
      names = "--ptt",
      paramLabel = "KEY",
      description = "A key, such as F8, that talks for this machine's console from any window.")
  @Nullable String pushToTalk;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Any but loopback, the default, needs a token.")
  String host = "127.0.0.1";

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      description = "What clients must show. WILCO_TOKEN keeps it out of the list of processes.")
  @Nullable String token = System.getenv("WILCO_TOKEN");

  @Option(
      names = "--instructor-token",
      paramLabel = "TOKEN",
      description =
          "What alone controls the exercise; or WILCO_INSTRUCTOR_TOKEN. With --token, one is made up.")
  @Nullable String instructorToken = System.getenv("WILCO_INSTRUCTOR_TOKEN");

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A further name by which browsers reach this machine.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--certificate",
      paramLabel = "P12",
      description = "Serve HTTPS. The file's password is WILCO_CERTIFICATE_PASSWORD.")
  @Nullable Path certificate;

  @Override
  public Integer call() throws InterruptedException {
    method.choose(models);
    AtcRecognizer recognizer = task.builder(models).build();
    try (Bridge bridge = Bridge.open(recognizer, simulator.open());
        Server server = settings(bridge).start()) {
      announce(server);
      server.join();
    }
    return Wilco.DONE;
  }

  private Server.Builder settings(Bridge bridge) {
    Server.Builder settings =
        Server.builder(bridge)
            .address(host, port)
            .names(names)
            .token(token)
            .instructorToken(instructorToken)
            .runs(runs)
            .pushToTalk(pushToTalk)
            .pairingSecret(System.getenv("WILCO_PAIRING_SECRET"));
    if (task.position == null) {
      settings.positionFromScenario();
    }
    if (!method.isNone()) {
      settings.adaptation(method.adaptation(models.model(), models.folder()), profiles);
    }
    if (certificate != null) {
      settings.certificate(
          certificate, System.getenv().getOrDefault("WILCO_CERTIFICATE_PASSWORD", ""));
    }
    return settings;
  }

  private void announce(Server server) {
    PrintWriter out =
        simulator.useStandardStreams() ? spec.commandLine().getErr() : spec.commandLine().getOut();
    out.println("Wilco is on frequency at " + server.address());
    if (token != null) {
      out.println("Browsers open it once with ?token= and the token.");
    }
    String page = server.address() + "instructor.html";
    if (instructorToken != null) {
      out.println(
          "The instructor opens " + page + " once with ?token= and the instructor's token.");
    } else if (server.instructorToken() != null) {
      out.println("The instructor opens " + page + "?token=" + server.instructorToken());
    }
    if (server.pairingSecret() != null) {
      out.println("Install " + server.address() + "wilco.user.js in a userscript manager.");
      out.println("Pairing secret, for the panel in openScope: " + server.pairingSecret());
    }
    out.flush();
  }
}
