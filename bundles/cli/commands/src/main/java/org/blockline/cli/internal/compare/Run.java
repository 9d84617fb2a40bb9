package org.blockline.cli.internal.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockline.result.Detection;
import org.blockline.result.Provenance;
import org.blockline.result.Recipe;

/** The figures of one variant on one network with one seed. */
public final class Run {
    private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    private final Recipe recipe;
    private final String objective;
    private final List<String> warnings;
    private final Optional<Provenance.Amendment> overruling;

    Run(Runner.Ordered ordered, Detection detection, double seconds) {
        Optional<Provenance> provenance = detection.findings().get(Provenance.class);
        recipe = detection.arrangement().recipe();
        objective = ordered.objective();
        warnings = detection.warnings();
        overruling = provenance.stream()
                .flatMap(history -> history.amendments().stream())
                .filter(amendment -> amendment.kind().equals("criterion"))
                .findFirst();
        figures.put(Figure.OBJECTIVE_VALUE, ordered.value());
        figures.put(Figure.ORDER_SECONDS, ordered.seconds());
        figures.put(Figure.DETECT_SECONDS, seconds);
        figures.put(Figure.COMMUNITIES, (double) detection.count());
        figures.put(Figure.MODULARITY, detection.quality().modularity());
        figures.put(Figure.DESCRIPTION_LENGTH, detection.quality().descriptionLength());
        figures.put(Figure.MOVED, provenance.map(Provenance::moved).orElse(0.0));
        detection.quality().agreement().ifPresent(agreement -> {
            figures.put(Figure.NMI, agreement.nmi());
            figures.put(Figure.AMI, agreement.ami());
            figures.put(Figure.ARI, agreement.ari());
        });
    }

    Map<Figure, Double> figures() {
        return figures;
    }

    Recipe recipe() {
        return recipe;
    }

    String objective() {
        return objective;
    }

    List<String> warnings() {
        return warnings;
    }

    /** What the criterion did, if it chose none of the partitions that were tried. */
    Optional<Provenance.Amendment> overruling() {
        return overruling;
    }
}
