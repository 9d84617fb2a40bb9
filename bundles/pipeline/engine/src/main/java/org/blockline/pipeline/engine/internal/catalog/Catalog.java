package org.blockline.pipeline.engine.internal.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.stage.Stage;

/**
 * The stages that were on offer at one moment. A kind is looked at only when it is asked for, so a run does not pay
 * for loading the classes of the others. Use it from one thread.
 */
public final class Catalog {
    private final List<Offer> offers;
    private final Map<Kind<?>, Shelf<?>> shelves = new LinkedHashMap<>();

    /** Takes the offers oldest first: among equal rankings the oldest wins, as everywhere in OSGi. */
    public Catalog(Collection<? extends Offer> oldestFirst) {
        offers = new ArrayList<>(oldestFirst);
        offers.sort((a, b) -> Integer.compare(b.ranking(), a.ranking()));
    }

    /** The same offers, and these after them. */
    public Catalog with(List<? extends Offer> more) {
        List<Offer> both = new ArrayList<>(offers);
        both.addAll(more);
        return new Catalog(both);
    }

    @SuppressWarnings("unchecked") // a Kind<T> is the key of a Shelf<T>
    public <T extends Stage> Shelf<T> of(Kind<T> kind) {
        return (Shelf<T>) shelves.computeIfAbsent(kind, unused -> new Shelf<>(kind, offers));
    }

    /** Every usable stage, by kind and id. */
    public List<Provider<?>> all() {
        List<Provider<?>> providers = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            providers.addAll(of(kind).byId());
        }
        return providers;
    }

    /** A sentence for each stage that cannot be used, among the kinds asked for so far. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (Shelf<?> shelf : shelves.values()) {
            problems.addAll(shelf.problems());
        }
        return problems;
    }
}
