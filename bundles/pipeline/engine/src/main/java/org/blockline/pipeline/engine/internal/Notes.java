package org.blockline.pipeline.engine.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blockline.pipeline.Monitor;
import org.blockline.stage.Listener;

/** Sentences for the user, each kept once. Stages add to them from any thread. */
final class Notes {
    private final Set<String> sentences = new LinkedHashSet<>();

    synchronized void add(String sentence) {
        sentences.add(sentence);
    }

    synchronized List<String> all() {
        return List.copyOf(sentences);
    }

    /** Keeps a stage's warnings here, and passes its progress on under this name. */
    Listener listener(Monitor monitor, String stage) {
        return new Listener() {
            @Override
            public void progress(double share) {
                monitor.progress(stage, share);
            }

            @Override
            public void warning(String message) {
                add(message);
            }
        };
    }
}
