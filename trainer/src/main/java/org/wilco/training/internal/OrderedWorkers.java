package org.wilco.training.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Threads whose results are taken in order, so that their number changes no sum. */
public final class OrderedWorkers implements AutoCloseable {
  private final ExecutorService pool;
  private final int mostWaiting;

  public OrderedWorkers(int threads) {
    pool = Executors.newFixedThreadPool(threads);
    mostWaiting = 2 * threads;
  }

  /** Does jobs 0 up to {@code count}, and hands each result to {@code take} on this thread. */
  public <R> void run(int count, IntFunction<R> job, Consumer<R> take) {
    Deque<Future<R>> waiting = new ArrayDeque<>();
    for (int next = 0; next < count || !waiting.isEmpty(); ) {
      while (next < count && waiting.size() < mostWaiting) {
        int index = next++;
        waiting.add(pool.submit(() -> job.apply(index)));
      }
      take.accept(await(waiting.remove()));
    }
  }

  private static <R> R await(Future<R> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("training was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
