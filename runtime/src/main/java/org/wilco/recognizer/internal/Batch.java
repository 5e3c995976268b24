package org.wilco.recognizer.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.recognizer.Speaker;

/**
 * Works through recordings on several threads, with the results of one thread: they come in input
 * order, and a speaker who is being learnt is heard in that order too.
 */
public final class Batch<T> {
  /** The work on one entry, which may have several results. */
  public interface Work<T> {
    void run(Entry entry, Speaker speaker, Consumer<T> results);
  }

  /** Who speaks in a batch. */
  public interface Speakers {
    /** Whether a speaker's results depend on their earlier utterances. */
    boolean learns();

    /** Called, from any thread, once for each name if {@link #learns}, else for each recording. */
    Speaker speaker(@Nullable String name);
  }

  /** The indices of entries that must be heard one after another. */
  private static final class Turns {
    final Queue<Integer> left = new ArrayDeque<>();
    @Nullable Speaker speaker;
  }

  private final List<Entry> entries;
  private final Speakers speakers;
  private final int threads;

  // All that follows is guarded by this object.
  private final Queue<Turns> ready =
      new PriorityQueue<>(Comparator.comparing(turns -> turns.left.element()));
  private final List<Queue<T>> results = new ArrayList<>();
  private final boolean[] done;
  private @Nullable Throwable failure;

  public Batch(List<Entry> entries, Speakers speakers, int threads) {
    this.entries = entries;
    this.speakers = speakers;
    this.threads = threads;
    done = new boolean[entries.size()];
    Map<Object, Turns> bySpeaker = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Object key = speakers.learns() ? entries.get(i).speaker() : i;
      bySpeaker.computeIfAbsent(key, unused -> new Turns()).left.add(i);
      results.add(new ArrayDeque<>(1));
    }
    ready.addAll(bySpeaker.values());
  }

  public void run(Work<T> work, Consumer<T> inOrder) {
    for (int i = Math.min(threads, ready.size()); i > 0; i--) {
      Thread worker = new Thread(() -> work(work), "recognize-" + i);
      worker.setDaemon(true);
      worker.setUncaughtExceptionHandler((thread, cause) -> fail(cause));
      worker.start();
    }
    try {
      for (int index = 0; index < entries.size(); index++) {
        for (T result = await(index); result != null; result = await(index)) {
          inOrder.accept(result);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      fail(new CancellationException("the batch has ended"));
    }
  }

  private void work(Work<T> work) {
    for (Turns turns = next(null); turns != null; turns = next(turns)) {
      int index = turns.left.element();
      if (turns.speaker == null) {
        turns.speaker = speakers.speaker(entries.get(index).speaker());
      }
      work.run(entries.get(index), turns.speaker, result -> deliver(index, result));
    }
  }

  /** Marks the first of {@code last} as done, and takes the earliest entry that can be heard. */
  private synchronized @Nullable Turns next(@Nullable Turns last) {
    if (last != null) {
      done[last.left.remove()] = true;
      notifyAll();
      if (!last.left.isEmpty()) {
        ready.add(last);
      }
    }
    return failure == null ? ready.poll() : null;
  }

  private synchronized void deliver(int index, T result) {
    results.get(index).add(result);
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  /** The entry's next result, or null after its last. */
  private synchronized @Nullable T await(int index) throws InterruptedException {
    while (results.get(index).isEmpty() && !done[index]) {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw (RuntimeException) failure;
      }
      wait();
    }
    return results.get(index).poll();
  }
}
