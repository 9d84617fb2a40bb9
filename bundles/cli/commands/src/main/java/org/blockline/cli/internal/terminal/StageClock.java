package org.blockline.cli.internal.terminal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;

/** Adds up the time that passes in each stage. A stage lasts until another reports. */
final class StageClock {
    private final LongSupplier nanoTime;
    private final Map<String, Long> nanos = new LinkedHashMap<>();
    private String stage = "";
    private long since;

    StageClock(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    synchronized void enter(String next) {
        long now = nanoTime.getAsLong();
        if (!stage.isEmpty()) {
            nanos.merge(stage, now - since, Long::sum);
        }
        stage = next;
        since = now;
    }

    /** A line for each stage so far, in the order in which they began. */
    synchronized List<String> lines() {
        enter(stage);
        return nanos.entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, "time: %s %.2f s", entry.getKey(), entry.getValue() / 1e9))
                .toList();
    }
}
