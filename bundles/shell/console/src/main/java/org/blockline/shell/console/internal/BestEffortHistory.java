package org.blockline.shell.console.internal;

import java.io.IOException;
import java.util.function.Consumer;
import org.jline.reader.impl.history.DefaultHistory;

/** A history that goes on in memory where its file cannot be used. JLine's own prints a stack trace for each line. */
final class BestEffortHistory extends DefaultHistory {
    private final Consumer<String> warning;
    private boolean failed;

    BestEffortHistory(Consumer<String> warning) {
        this.warning = warning;
    }

    @Override
    public void load() {
        try {
            super.load();
        } catch (IOException | IllegalArgumentException e) {
            giveUp();
        }
    }

    @Override
    public void save() {
        try {
            if (!failed) {
                super.save();
            }
        } catch (IOException e) {
            giveUp();
        }
    }

    private void giveUp() {
        if (!failed) {
            warning.accept("The history is not saved. Set BLOCKLINE_HISTORY to a file that you can write to.");
        }
        failed = true;
    }
}
