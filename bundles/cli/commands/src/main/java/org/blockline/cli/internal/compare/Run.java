package org.blockline.cli.internal.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;

/** The figures of one variant with one seed. */
public final class Run {
    private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    private final long seed;
    private final String objective;
    private final List<String> warnings;

    private Run(Arrangement arrangement, Detection detection) {
        seed = arrangement.recipe().seed();
        objective = arrangement.objective();
        warnings = detection.warnings();
        figures.put(Figure.OBJECTIVE_VALUE, arrangement.after());
        figures.put(Figure.COMMUNITIES, (double) detection.count());
        figures.put(Figure.MODULARITY, detection.quality().modularity());
        figures.put(Figure.DESCRIPTION_LENGTH, detection.quality().descriptionLength());
        detection.quality().agreement().ifPresent(agreement -> {
            figures.put(Figure.NMI, agreement.nmi());
            figures.put(Figure.AMI, agreement.ami());
            figures.put(Figure.ARI, agreement.ari());
        });
    }

    /** Detects and also orders: detection regroups the nodes, so its objective is not the optimizer's own. */
    public static Run of(Job job, Network network) {
        long start = System.nanoTime();
        Detection detection = job.detect(network);
        long detected = System.nanoTime();
        Arrangement arrangement = job.order(network);
        long ordered = System.nanoTime();
        Run run = new Run(arrangement, detection);
        run.figures.put(Figure.DETECT_SECONDS, (detected - start) / 1e9);
        run.figures.put(Figure.ORDER_SECONDS, (ordered - detected) / 1e9);
        return run;
    }

    Map<Figure, Double> figures() {
        return figures;
    }

    long seed() {
        return seed;
    }

    String objective() {
        return objective;
    }

    List<String> warnings() {
        return warnings;
    }
}
