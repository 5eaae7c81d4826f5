package org.sweepguard.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;

/** One line that shows the current task. It appears only on a terminal, and only once the work has taken a while. */
final class Progress extends NullProgressListener implements AutoCloseable {
    private static final int DELAY_MS = 1000;
    private static final int PERIOD_MS = 200;
    private static final int TASK_CHARS = 60;

    private final PrintWriter err;
    private final long started = System.nanoTime();
    private final @Nullable Timer timer;
    private String task = "Starting";
    private float percent;
    private int width;
    private boolean closed;

    @SuppressWarnings("SystemConsoleNull") // Only the fallback, and the check that it asks for needs Java 22.
    Progress(PrintWriter err) {
        this.err = err;
        // Java cannot tell whether standard error is a terminal; the launcher can.
        String told = System.getProperty("sweepguard.terminal");
        boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        timer = terminal ? new Timer(true) : null;
        if (timer != null) {
            TimerTask painter = new TimerTask() {
                @Override
                public void run() {
                    paint();
                }
            };
            timer.schedule(painter, DELAY_MS, PERIOD_MS);
        }
    }

    /** Shows a task of our own, which has no percentage. */
    synchronized void task(String name) {
        task = name;
        percent = 0;
    }

    @Override
    public synchronized void setTask(InternationalString name) {
        task = name.toString();
    }

    @Override
    public synchronized void progress(float done) {
        percent = done;
    }

    synchronized void paint() {
        if (!closed) {
            long seconds = (System.nanoTime() - started) / 1_000_000_000;
            String line = task.substring(0, Math.min(task.length(), TASK_CHARS))
                    + (percent > 0 ? ", " + (int) percent + " %" : "") + " (" + seconds + " s)";
            err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            err.flush();
            width = line.length();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
        }
    }
}
