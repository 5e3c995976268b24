package org.wilco.server.internal.debrief;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.wilco.io.InputException;

/** Makes and writes a run's audio on a thread of its own, so that no answer waits for the disk. */
public final class AudioScribe implements AutoCloseable {
  private static final int MAX_WAITING = 128;
  private static final int PATIENCE_SECONDS = 10;

  private final Semaphore room = new Semaphore(MAX_WAITING);
  private final Consumer<String> onTrouble;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread scribe = new Thread(work, "audio scribe");
            scribe.setDaemon(true);
            return scribe;
          });

  /** {@code onTrouble} is told why some audio was not written. */
  public AudioScribe(Consumer<String> onTrouble) {
    this.onTrouble = onTrouble;
  }

  public void submit(Runnable writing) {
    if (!room.tryAcquire()) {
      onTrouble.accept("audio comes faster than it can be written");
      return;
    }
    thread.execute(
        () -> {
          try {
            writing.run();
          } catch (InputException e) {
            onTrouble.accept(String.valueOf(e.getMessage()));
          } finally {
            room.release();
          }
        });
  }

  /** Waits, though not for ever, until all that was submitted is written. */
  public void await() {
    if (!thread.isShutdown()) {
      CompletableFuture.supplyAsync(() -> true, thread)
          .completeOnTimeout(false, PATIENCE_SECONDS, SECONDS)
          .join();
    }
  }

  @Override
  public void close() {
    await();
    thread.shutdownNow();
  }
}
