package org.wilco.simulator.remote;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** An adapter's background threads. They do not keep the program alive, and end when closed. */
final class Workers implements AutoCloseable {
  private final String name;
  private volatile boolean closed;

  Workers(String name) {
    this.name = name;
  }

  /** Runs {@code task} again and again on a thread of its own, with a pause between runs. */
  void repeat(Duration pause, Runnable task) {
    start(
        () -> {
          while (!closed) {
            task.run();
            LockSupport.parkNanos(pause.toNanos());
          }
        });
  }

  void start(Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed = true;
  }
}
