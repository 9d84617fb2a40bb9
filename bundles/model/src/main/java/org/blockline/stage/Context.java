package org.blockline.stage;

import java.util.HashMap;
import java.util.Map;
import org.blockline.model.Workers;

/** What one call of a stage is given besides its input: settings, seed, effort, threads and a way to report. Immutable. */
public final class Context {
    /** The seed when none is given. */
    public static final long DEFAULT_SEED = 1;

    private final Map<Setting<?>, Object> values;
    private final long seed;
    private final Effort effort;
    private final Workers workers;
    private final Listener listener;

    private Context(Map<Setting<?>, Object> values, long seed, Effort effort, Workers workers, Listener listener) {
        this.values = values;
        this.seed = seed;
        this.effort = effort;
        this.workers = workers;
        this.listener = listener;
    }

    /** Default settings and seed, normal effort, one thread and no listener. */
    public static Context defaults() {
        return new Context(Map.of(), DEFAULT_SEED, Effort.NORMAL, Workers.SINGLE, Listener.DEAF);
    }

    /** The setting's value in this call. */
    @SuppressWarnings("unchecked") // with() stores a T under a Setting<T>
    public <T> T get(Setting<T> setting) {
        listener.consulted(setting);
        return (T) values.getOrDefault(setting, setting.defaultValue());
    }

    /** The only source of randomness that a stage may use. */
    public long seed() {
        return seed;
    }

    /** How much work the call may spend. */
    public Effort effort() {
        return effort;
    }

    /** The only threads that a stage may use. */
    public Workers workers() {
        return workers;
    }

    /** Throws {@link java.util.concurrent.CancellationException} once the caller has given up. */
    public void checkCancelled() {
        workers.checkCancelled();
    }

    /** Reports the share of this call's work that is done, from 0 to 1, and checks for cancellation. */
    public void progress(double share) {
        checkCancelled();
        listener.progress(share);
    }

    /** Reports the best value of the objective so far, for the optimizer's progress curve. */
    public void reached(double value) {
        listener.reached(value);
    }

    /** Adds a sentence to the warnings of the result. */
    public void warn(String message) {
        listener.warning(message);
    }

    /** A copy in which the setting has this value. The value is not checked against the setting's range. */
    public <T> Context with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> more = new HashMap<>(values);
        more.put(setting, value);
        return new Context(more, seed, effort, workers, listener);
    }

    /** A copy with another seed. */
    public Context withSeed(long newSeed) {
        return new Context(values, newSeed, effort, workers, listener);
    }

    /** A copy with another effort. */
    public Context withEffort(Effort newEffort) {
        return new Context(values, seed, newEffort, workers, listener);
    }

    /** A copy with other threads and their signal to stop. */
    public Context withWorkers(Workers newWorkers) {
        return new Context(values, seed, effort, newWorkers, listener);
    }

    /** A copy that reports to this listener alone. */
    public Context withListener(Listener newListener) {
        return new Context(values, seed, effort, workers, newListener);
    }
}
