package org.blockline.support.order;

import org.blockline.stage.Context;
import org.blockline.stage.Listener;

/** Lets the steps of a search share one progress bar. */
public final class Progress {
    private Progress() {}

    /** The context for a step that takes the whole call from one share to another. */
    public static Context between(double from, double to, Context context) {
        return context.withListener(new Listener() {
            @Override
            public void progress(double share) {
                context.progress(from + (to - from) * share);
            }

            @Override
            public void reached(double value) {
                context.reached(value);
            }

            @Override
            public void warning(String message) {
                context.warn(message);
            }
        });
    }
}
