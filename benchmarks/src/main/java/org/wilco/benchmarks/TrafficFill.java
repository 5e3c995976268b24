package org.wilco.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Traffic;

/** Times a change of traffic: from a new list of 100 aircraft and 10 fixes to a ready network. */
public final class TrafficFill {
  private static final List<String> AIRLINES =
      List.of("AAL", "DAL", "UAL", "JBU", "SWA", "BAW", "DLH", "AFR", "KLM", "RYR", "QFA", "XQZ");
  private static final int ROUNDS = 100;

  private TrafficFill() {}

  public static void main(String[] args) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    AtcRecognizer atc = AtcRecognizer.builder().build();
    Random random = new Random(1);
    double[] millis = new double[ROUNDS];
    for (int round = -ROUNDS; round < ROUNDS; round++) {
      Traffic traffic = traffic(random);
      long start = clock.getCurrentThreadCpuTime();
      atc.withTraffic(traffic).recognizer();
      millis[Math.max(0, round)] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        "CPU ms for a new list, once warm: median %.1f, 95th percentile %.1f%n",
        millis[ROUNDS / 2], millis[ROUNDS * 95 / 100]);
  }

  private static Traffic traffic(Random random) {
    List<String> callsigns = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      callsigns.add(AIRLINES.get(random.nextInt(AIRLINES.size())) + (1 + random.nextInt(9999)));
    }
    List<String> fixes = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      fixes.add("" + (char) ('A' + random.nextInt(26)) + "ARON");
    }
    return Traffic.of(callsigns, fixes);
  }
}
