package org.sweepguard.serve;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.sweepguard.serve.Execution.Outcome;

/** The workers, their queue and the store of finished jobs. A full store forgets its oldest job. */
final class Executions implements AutoCloseable {
    private final Catalog catalog;
    private final Capacity capacity;
    private final ThreadPoolExecutor workers;

    /** Jobs that are queued or hold a worker. */
    private final Map<String, Task> active = new HashMap<>();

    /** Jobs that a client may come back for, in the order they finished. */
    private final Map<String, Execution> stored = new LinkedHashMap<>();

    private long storedSize;

    Executions(Catalog catalog, Capacity capacity) {
        this.catalog = catalog;
        this.capacity = capacity;
        int threads = capacity.running();
        workers = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    /** Queues a job. If it is accepted, {@code release} is called once its inputs are no longer held. */
    synchronized Execution submit(ExecuteRequest request, Runnable release) {
        if (active.size() >= capacity.running() + capacity.queued()) {
            throw OwsException.busy("its queue of jobs is full");
        }
        Task task = new Task(request, release);
        workers.execute(task);
        active.put(task.execution.id(), task);
        return task.execution;
    }

    synchronized Execution find(String id) {
        Task task = active.get(id);
        Execution execution = task != null && !task.execution.finished() ? task.execution : stored.get(id);
        if (execution == null) {
            throw new OwsException(
                    404,
                    "InvalidParameterValue",
                    "executionId",
                    "executionId: there is no such job; it may have been dismissed, or dropped for newer results.");
        }
        return execution;
    }

    /** Stops a job or drops its results, and forgets it. */
    synchronized Outcome dismiss(Execution execution) {
        Outcome dismissed = new Outcome(OwsException.general(400, "The job has been dismissed."));
        execution.finish(dismissed);
        Task task = active.get(execution.id());
        if (task != null && workers.remove(task)) {
            retire(task, dismissed);
        }
        if (stored.remove(execution.id()) != null) {
            storedSize -= execution.size(execution.await());
        }
        return dismissed;
    }

    @Override
    public synchronized void close() {
        List.copyOf(active.values()).forEach(task -> dismiss(task.execution));
        workers.shutdown();
    }

    /** Frees the job's place before its client hears of the end, so the client's next request finds room. */
    private synchronized void retire(Task task, Outcome outcome) {
        Execution execution = task.execution;
        active.remove(execution.id());
        task.release.run();
        if (execution.finished()) {
            return;
        }
        execution.finish(outcome);
        ExecuteRequest.Form form = task.request.form();
        if (form.asynchronous() || form.outputs().stream().anyMatch(ExecuteRequest.Output::asReference)) {
            storedSize += execution.size(outcome);
            Iterator<Execution> oldest = stored.values().iterator();
            while (oldest.hasNext() && (storedSize > capacity.resultBytes() || stored.size() >= Capacity.STORED_JOBS)) {
                Execution old = oldest.next();
                storedSize -= old.size(old.await());
                oldest.remove();
            }
            stored.put(execution.id(), execution);
        }
    }

    private final class Task implements Runnable {
        private final ExecuteRequest request;
        private final Runnable release;
        private final Execution execution;

        Task(ExecuteRequest request, Runnable release) {
            this.request = request;
            this.release = release;
            execution = new Execution(catalog, request.form());
        }

        @Override
        public void run() {
            retire(this, execution.run(request, capacity));
        }
    }
}
