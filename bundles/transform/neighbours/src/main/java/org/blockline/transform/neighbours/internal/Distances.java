package org.blockline.transform.neighbours.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.blockline.transform.Transform;
import org.osgi.service.component.annotations.Component;

/** Makes small weights strong ties, by their {@link Closeness}. */
@Component(service = Transform.class)
public final class Distances implements Transform {
    static final String ID = "distances";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Takes the weights for distances, and makes the short ones strong ties.";
    }

    @Override
    public int place() {
        return 200;
    }

    @Override
    public boolean calledFor(Network network, Context context) {
        if (context.get(ReadOptions.DISTANCES)) {
            return true;
        }
        String chosen = context.get(ReadOptions.WEIGHT);
        Optional<String> column =
                network.weighted() ? Optional.of(chosen).filter(Weights::smallIsStrong) : column(network);
        if (column.filter(Weights::namesChances).isPresent() || (network.weighted() && Chances.fit(network))) {
            context.warn(network.name()
                    + column.map(name -> " has E-values or p-values in " + Wording.quoted(name))
                            .orElse(" has weights that look like E-values or p-values")
                    + (network.weighted() ? ", but a large weight counts as a strong tie." : ", which play no part.")
                    + " --distances makes the small ones strong.");
        } else if (column.isPresent()) {
            context.warn(network.name() + " has distances in " + Wording.quoted(column.get())
                    + (network.weighted()
                            ? ", and as weights the long ones count as strong ties."
                            : ", which play no part.")
                    + " --distances makes the short ones strong ties.");
        } else if (FullMatrix.looksLikeDistances(network, context.workers())) {
            context.warn(network.name() + " looks like a full matrix of distances, but a large weight counts as a"
                    + " strong tie. --distances makes the small ones strong.");
        }
        return false;
    }

    private static Optional<String> column(Network network) {
        return network.linkAttributes().names().stream()
                .filter(Weights::smallIsStrong)
                .findFirst();
    }

    @Override
    public Network apply(Network network, Context context) {
        Network distances = network.weighted() ? network : fromColumn(network, context);
        for (int record = 0; record < distances.recordCount(); record++) {
            if (!Weights.usable(distances.weight(record)) && distances.source(record) != distances.target(record)) {
                throw new InputException(network.name() + ": the distance from "
                        + Wording.quoted(network.id(network.source(record))) + " to "
                        + Wording.quoted(network.id(network.target(record)))
                        + " is negative, missing or no finite number. Correct it, or remove it.");
            }
        }
        // A diagonal of zeros would become the strongest links of all.
        int[] links = IntStream.range(0, distances.recordCount())
                .filter(record -> distances.source(record) != distances.target(record))
                .toArray();
        Network linked = distances.select(links);
        String name = network.weighted()
                ? context.get(ReadOptions.WEIGHT)
                : column(network).orElse("");
        if (Weights.namesChances(name) || Chances.fit(linked)) {
            context.warn("The distances were taken for E-values or p-values, so each link weighs their -log10.");
            return Chances.weigh(linked);
        }
        return Closeness.weigh(linked, context.workers());
    }

    private static Network fromColumn(Network network, Context context) {
        String column = column(network)
                .orElseThrow(() -> new InputException(network.name() + " has no weights that could be distances."
                        + " Name their column with --weight; or, if its rows are points, give --points."));
        context.warn("The distances were taken from " + Wording.quoted(column) + ". --weight chooses another.");
        return network.withWeights(IntStream.range(0, network.recordCount())
                .mapToDouble(record -> Weights.number(
                        network.linkAttributes().value(column, record).orElse("")))
                .toArray());
    }
}
