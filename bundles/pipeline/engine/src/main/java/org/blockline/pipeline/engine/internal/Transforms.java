package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blockline.loader.ReadOptions;
import org.blockline.method.Options;
import org.blockline.model.Network;
import org.blockline.model.Repeats;
import org.blockline.model.Transformation;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.pipeline.engine.internal.guard.Guards;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;

/** Runs the transforms that a request names or its options need, and those that say the network calls for them. */
final class Transforms {
    private final Catalog catalog;
    private final Request request;
    private final Settings settings;
    private final List<Provider<Transform>> named = new ArrayList<>();
    private final Set<Provider<Transform>> demanded = new HashSet<>();

    /** Refuses a request for a transform that is not there. */
    Transforms(Catalog catalog, Request request, Settings settings) {
        this.catalog = catalog;
        this.request = request;
        this.settings = settings;
        for (String id : request.stages().getOrDefault(Kind.TRANSFORM.name(), List.of())) {
            named.add(catalog.of(Kind.TRANSFORM).get(id));
        }
        demanded.addAll(named);
        for (Options.Carrier carrier : Options.transforms(request)) {
            demanded.add(catalog.of(Kind.TRANSFORM).get(carrier.id()));
        }
    }

    /**
     * The network after each transform, with what they said as its notes. None runs twice on one network.
     *
     * @param onUse hears of each transform that runs
     */
    Network apply(Network read, Context base, Consumer<Provider<?>> onUse) {
        boolean onlyDemanded = named.isEmpty() && request.stages().containsKey(Kind.TRANSFORM.name());
        Network network = read;
        for (Provider<Transform> provider : sequence()) {
            if (hasRun(provider, network)) {
                onUse.accept(provider);
                continue;
            }
            Notes notes = new Notes();
            Transform transform = Guards.transform(provider);
            Context context =
                    settings.addTo(base, provider).withListener(notes.listener(request.monitor(), "transforming"));
            if (demanded.contains(provider) || (!onlyDemanded && transform.calledFor(network, context))) {
                onUse.accept(provider);
                context.progress(0);
                network = transform.apply(counted(network), context).after(step(provider, context));
            }
            for (String note : notes.all()) {
                network = network.withNote(note);
            }
        }
        return network;
    }

    /** Where repeats are to add up, each record weighs 1. Distances may yet come from an attribute. */
    private Network counted(Network network) {
        if (network.weighted()
                || !request.repeats().equals(Optional.of(Repeats.SUM))
                || request.readOptions().get(ReadOptions.DISTANCES)) {
            return network;
        }
        double[] ones = new double[network.recordCount()];
        Arrays.fill(ones, 1);
        return network.withWeights(ones);
    }

    /** The named ones in their order, and each of the others before the first that has a later place. */
    private List<Provider<Transform>> sequence() {
        List<Provider<Transform>> sequence = new ArrayList<>(named);
        for (Provider<Transform> other : catalog.of(Kind.TRANSFORM).byId()) {
            if (!named.contains(other)) {
                int at = 0;
                while (at < sequence.size() && place(sequence.get(at)) <= place(other)) {
                    at++;
                }
                sequence.add(at, other);
            }
        }
        return sequence;
    }

    private static int place(Provider<Transform> provider) {
        return Guards.transform(provider).place();
    }

    private static boolean hasRun(Provider<Transform> provider, Network network) {
        for (Transformation step : network.transformations()) {
            if (step.id().equals(provider.id())) {
                return true;
            }
        }
        return false;
    }

    private static Transformation step(Provider<Transform> provider, Context context) {
        return Transformation.of(provider.id(), Settings.inEffect(provider, context));
    }
}
