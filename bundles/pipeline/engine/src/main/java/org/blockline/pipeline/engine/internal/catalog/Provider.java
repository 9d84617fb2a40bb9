package org.blockline.pipeline.engine.internal.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.blockline.exporter.Exporter;
import org.blockline.loader.GraphLoader;
import org.blockline.model.InputException;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.pipeline.StageException;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;

/** A stage with what it declares, asked once, and the means to blame it for a fault. */
public final class Provider<T extends Stage> {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");

    private final Kind<T> kind;
    private final Offer offer;
    private final T stage;
    private final String id;
    private final String description;
    private final List<Setting<?>> settings;
    private final List<String> suffixes;

    /** Calls the stage's own code, which may throw anything. */
    Provider(Kind<T> kind, Offer offer, T stage, String id) {
        this.kind = kind;
        this.offer = offer;
        this.stage = stage;
        this.id = id;
        this.description = Objects.requireNonNull(stage.description(), "description() returned null");
        this.settings = List.copyOf(Objects.requireNonNull(stage.settings(), "settings() returned null"));
        this.suffixes = List.copyOf(Objects.requireNonNull(suffixesOf(stage), "suffixes() returned null"));
        checkSettings(settings, stage.settings());
    }

    static String idOf(Stage stage) {
        String id = stage.id();
        if (id == null || !ID.matcher(id).matches()) {
            throw new UnusableException("the id '" + id + "' is not lower-case letters, digits and hyphens");
        }
        return id;
    }

    private static List<String> suffixesOf(Stage stage) {
        if (stage instanceof GraphLoader loader) {
            return loader.suffixes();
        }
        return stage instanceof Exporter exporter ? exporter.suffixes() : List.of();
    }

    /** Settings are keys by identity, so fresh ones on each call would make a stage ignore what users set. */
    private static void checkSettings(List<Setting<?>> first, List<Setting<?>> second) {
        if (!new HashSet<>(first).equals(new HashSet<>(second))) {
            throw new UnusableException("settings() must return the same objects each time; keep them in constants");
        }
        Set<String> names = new HashSet<>();
        for (Setting<?> setting : first) {
            if (!names.add(setting.name())) {
                throw new UnusableException("two settings are named " + setting.name());
            }
        }
    }

    public Kind<T> kind() {
        return kind;
    }

    /** The bare stage. Call it only through a guard. */
    public T stage() {
        return stage;
    }

    public String id() {
        return id;
    }

    public String description() {
        return description;
    }

    public List<Setting<?>> settings() {
        return settings;
    }

    public List<String> suffixes() {
        return suffixes;
    }

    public ServiceInfo info() {
        return new ServiceInfo(kind.name(), id, description, offer.bundle(), settings, suffixes);
    }

    public boolean withdrawn() {
        return offer.withdrawn();
    }

    Offer offer() {
        return offer;
    }

    /** The fault of having returned this. */
    public StageException invalid(String what) {
        return new StageException(title() + " returned " + what + ".", null);
    }

    /** What to throw for something that the stage threw. What is no fault of the stage passes unchanged. */
    public RuntimeException blame(Throwable thrown) {
        Faults.rethrowIfFatal(thrown);
        if (thrown instanceof InputException
                || thrown instanceof CancellationException
                || thrown instanceof StageException) {
            return (RuntimeException) thrown;
        }
        return offer.withdrawn()
                ? Faults.wentAway(title(), thrown)
                : new StageException(title() + " failed: " + Faults.describe(thrown), thrown);
    }

    private String title() {
        return "The " + this + " from " + offer.origin();
    }

    @Override
    public String toString() {
        return kind.noun() + " '" + id + "'";
    }
}
