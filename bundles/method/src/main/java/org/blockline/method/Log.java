package org.blockline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.pipeline.Monitor;
import org.blockline.stage.Listener;

/** Collects what the stages of one run report, and passes their progress on. */
final class Log {
    private static final int TRACE_POINTS = 512;

    private final Monitor monitor;
    private final List<String> given;
    /** Sorted, because trials warn from several threads in no fixed order. */
    private final Set<String> warnings = new TreeSet<>();

    private final List<Double> trace = new ArrayList<>();

    Log(Monitor monitor, List<String> earlierWarnings) {
        this.monitor = monitor;
        this.given = earlierWarnings;
    }

    /** For the optimizer, whose progress is that of the stage. */
    Listener ordering() {
        return new Listener() {
            @Override
            public void progress(double share) {
                monitor.progress("ordering", share);
            }

            @Override
            public void reached(double value) {
                addToTrace(value);
            }

            @Override
            public void warning(String message) {
                warn(message);
            }
        };
    }

    /** For a refiner that steers, which runs once and may take long. */
    Listener steering(String id) {
        return new Listener() {
            @Override
            public void progress(double share) {
                monitor.progress(id, share);
            }

            @Override
            public void warning(String message) {
                warn(message);
            }
        };
    }

    /** For the stages after the optimizer, many of which run once in each trial. */
    Listener trials() {
        return new Listener() {
            @Override
            public void warning(String message) {
                warn(message);
            }
        };
    }

    synchronized void warn(String message) {
        warnings.add(message);
    }

    synchronized List<String> warnings() {
        return Stream.concat(given.stream(), warnings.stream()).toList();
    }

    private synchronized void addToTrace(double value) {
        if (Double.isFinite(value)) {
            trace.add(value);
        }
    }

    /** The optimizer's values, evenly thinned, with the first and the last. */
    synchronized List<Double> trace() {
        int points = Math.min(trace.size(), TRACE_POINTS);
        return IntStream.range(0, points)
                .mapToObj(i -> trace.get((int) ((long) i * (trace.size() - 1) / Math.max(1, points - 1))))
                .toList();
    }
}
