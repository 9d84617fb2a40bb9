package org.blockline.pipeline.engine.internal.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blockline.model.InputException;
import org.blockline.pipeline.StageException;
import org.blockline.stage.Stage;

/** The stages of one kind, by id. Of several with one id, the one that is offered first holds it. */
public final class Shelf<T extends Stage> {
    private final Kind<T> kind;
    private final Map<String, Provider<T>> working = new TreeMap<>();
    private final Map<String, StageException> broken = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    Shelf(Kind<T> kind, List<Offer> offers) {
        this.kind = kind;
        for (Offer offer : offers) {
            if (offer.isOf(kind)) {
                admit(offer);
            }
        }
    }

    private void admit(Offer offer) {
        String id = null;
        String name = "";
        try {
            T stage = kind.type().cast(offer.service());
            name = " " + stage.getClass().getName();
            id = Provider.idOf(stage);
            name = " '" + id + "'";
            Provider<T> holder = working.get(id);
            if (holder == null && !broken.containsKey(id)) {
                working.put(id, new Provider<>(kind, offer, stage, id));
            } else if (holder != null && holder.offer().ranking() == offer.ranking()) {
                problems.add("The " + holder + " from " + offer.origin() + " is hidden by the one from "
                        + holder.offer().origin() + ". Give it another id or a higher service.ranking.");
            }
        } catch (Throwable thrown) {
            Faults.rethrowIfFatal(thrown);
            String subject = "The " + kind.noun() + name + " from " + offer.origin();
            if (offer.withdrawn()) {
                // It may have held an id that this job needs, and a stand-in would mix two versions.
                throw Faults.wentAway(subject, thrown);
            }
            String problem = subject + " cannot be used: " + Faults.describe(thrown);
            problems.add(problem);
            if (id != null) {
                broken.put(id, new StageException(problem, thrown));
            }
        }
    }

    /** The stage with this id, or an exception that names the choices. */
    public Provider<T> get(String id) {
        Provider<T> provider = working.get(id);
        if (provider != null) {
            return provider;
        }
        StageException fault = broken.get(id);
        if (fault != null) {
            throw fault;
        }
        List<String> sentences = new ArrayList<>();
        sentences.add("There is no " + kind.noun() + " '" + id + "'.");
        sentences.add(
                working.isEmpty() ? "None is installed." : "Choose from: " + String.join(", ", working.keySet()) + ".");
        sentences.addAll(problems);
        throw new InputException(String.join(" ", sentences));
    }

    public List<Provider<T>> byId() {
        return List.copyOf(working.values());
    }

    /** Highest ranking first, then by id, so that the order in which bundles started decides nothing. */
    public List<Provider<T>> byRanking() {
        List<Provider<T>> providers = new ArrayList<>(working.values());
        providers.sort((a, b) -> Integer.compare(b.offer().ranking(), a.offer().ranking()));
        return providers;
    }

    List<String> problems() {
        return problems;
    }
}
