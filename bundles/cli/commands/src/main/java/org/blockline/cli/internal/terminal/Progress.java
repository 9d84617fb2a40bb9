package org.blockline.cli.internal.terminal;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.blockline.command.Console;
import org.blockline.pipeline.Monitor;

/**
 * Shows a job's progress on standard error: a bar on a terminal, ever rarer lines elsewhere, nothing for a short run.
 * A thread of its own draws, so that reporting costs the stages nothing and a silent stage still shows its time.
 */
public final class Progress implements Monitor, AutoCloseable {
    private static final long TICK_NANOS = 100_000_000;
    private static final long FIRST_BAR_MILLIS = 500;
    private static final long FIRST_LINE_MILLIS = 3_000;
    private static final int BAR_LENGTH = 20;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Console console;
    private final boolean bar;
    private final StageClock clock = new StageClock(System::nanoTime);
    private volatile String task = "";
    private volatile String stage = "";
    private volatile double share;
    private volatile boolean closed;
    private long nextLine = FIRST_LINE_MILLIS;
    private boolean drawn;

    Progress(Console console, boolean bar) {
        this.console = console;
        this.bar = bar;
    }

    public void start() {
        Thread painter = new Thread(this::paint, "blockline-progress");
        painter.setDaemon(true);
        painter.start();
    }

    private void paint() {
        long start = System.nanoTime();
        while (!closed) {
            LockSupport.parkNanos(TICK_NANOS);
            show((System.nanoTime() - start) / 1_000_000);
        }
    }

    /** Names the one of several jobs that is running. */
    public void task(String name) {
        task = name + ": ";
    }

    @Override
    public void progress(String newStage, double newShare) {
        if (!newStage.equals(stage)) {
            // "window 3 of 20: ordering" counts as ordering.
            clock.enter(newStage.substring(newStage.lastIndexOf(':') + 1).strip());
        }
        stage = newStage;
        share = newShare;
    }

    @Override
    public boolean cancelled() {
        return console.cancelled();
    }

    /** The time spent in each stage so far, a line for each. */
    public List<String> timings() {
        return clock.lines();
    }

    synchronized void show(long millis) {
        if (cancelled()) {
            close(); // The line must be free even if a stage never stops and the process is ended for it.
        }
        if (closed || stage.isEmpty()) {
            return;
        }
        String name = Text.harmless(task + stage);
        int percent = (int) (100 * Math.max(0, Math.min(1, share)));
        String figures = percent + "%, " + millis / 1000 + " s";
        if (bar && millis >= FIRST_BAR_MILLIS) {
            int filled = percent * BAR_LENGTH / 100;
            String line = "█".repeat(filled) + "░".repeat(BAR_LENGTH - filled) + " " + name + " " + figures;
            drawn = Terminal.writeError(console, ERASE_LINE + Text.clipped(line, console.width() - 1));
        } else if (!bar && millis >= nextLine) {
            nextLine = millis + Math.max(FIRST_LINE_MILLIS, millis / 2);
            Terminal.writeError(console, name + " " + figures + "\n");
        }
    }

    /** Takes the bar away for good. */
    @Override
    public synchronized void close() {
        closed = true;
        if (drawn) {
            drawn = false;
            Terminal.writeError(console, ERASE_LINE);
        }
    }
}
