package org.sweepguard.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;

/** The threads that all calls share. They end when idle, so nothing needs to shut them down. */
@Internal
public final class Workers {
    private static final int MOST_THREADS = 1024;
    private static final String NAME = "sweepguard-worker";
    private static final ThreadPoolExecutor POOL =
            new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                var thread = new Thread(task, NAME);
                thread.setDaemon(true);
                return thread;
            });

    static {
        POOL.allowCoreThreadTimeOut(true);
    }

    private Workers() {}

    /** As the other, for items that all fit in memory, with no report of progress. A worker does its own items itself. */
    public static <I, T> List<T> map(List<I> items, Job job, BiFunction<I, Job, T> work) {
        return items.size() == 1 || Thread.currentThread().getName().equals(NAME)
                ? items.stream().map(item -> work.apply(item, job)).toList()
                : map(items, items.size(), job, done -> job.poll(), work);
    }

    /**
     * Does some work on each item, and returns the results in order. Only the calling thread touches the job. A call
     * queues only a few items at a time, so that calls take turns.
     *
     * @param mostAtOnce how many items memory has room for
     * @param progress is told the share of the items that is done
     */
    public static <I, T> List<T> map(
            List<I> items, int mostAtOnce, Job job, DoubleConsumer progress, BiFunction<I, Job, T> work) {
        int ahead = Math.max(1, Math.min(mostAtOnce, 2 * resize()));
        var pending = new ArrayDeque<Future<T>>();
        var results = new ArrayList<T>();
        try {
            while (results.size() < items.size()) {
                progress.accept((double) results.size() / items.size());
                while (pending.size() < ahead && results.size() + pending.size() < items.size()) {
                    I item = items.get(results.size() + pending.size());
                    Job quiet = job.quiet();
                    pending.add(POOL.submit(() -> work.apply(item, quiet)));
                }
                results.add(await(pending.element(), job));
                pending.remove();
            }
            return results;
        } finally {
            pending.forEach(result -> result.cancel(true));
        }
    }

    /** Follows the setting, which like every limit is read on each call, and returns it. */
    private static synchronized int resize() {
        int threads = (int) Math.min(MOST_THREADS, Limit.THREADS.value());
        if (threads > POOL.getMaximumPoolSize()) {
            POOL.setMaximumPoolSize(threads);
        }
        POOL.setCorePoolSize(threads);
        POOL.setMaximumPoolSize(threads);
        return threads;
    }

    private static <T> T await(Future<T> result, Job job) {
        while (true) {
            try {
                return result.get(50, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWorking) {
                job.poll();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                job.poll();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }
}
