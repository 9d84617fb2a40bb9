package org.blockline.support.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockline.model.Graph;
import org.blockline.result.Detection;
import org.blockline.result.Roles;

/** The nodes whose roles summaries and reports point out. */
public final class Standouts {
    /** Guimerà and Amaral's hubs lie so many standard deviations above their community. */
    private static final double HUB = 2.5;

    private Standouts() {}

    /** The hubs with the highest scores, the highest first. */
    public static List<Integer> hubs(Detection detection, int most) {
        return highest(detection, most, true);
    }

    /** The nodes that spread their links most evenly over the most communities. Two links are easily spread, so few count for less. */
    public static List<Integer> bridges(Detection detection, int most) {
        return highest(detection, most, false);
    }

    private static List<Integer> highest(Detection detection, int most, boolean hubs) {
        List<Integer> best = new ArrayList<>();
        Optional<Roles> found = detection.findings().get(Roles.class);
        if (found.isEmpty()) {
            return best;
        }
        Roles roles = found.get();
        Graph graph = detection.graph();
        double[] scores = new double[most + 1];
        for (int node = 0; node < graph.nodeCount(); node++) {
            double score = hubs
                    ? roles.hubScore(node) - HUB
                    : roles.participation(node) * (1 - 1 / Math.sqrt(graph.degree(node) + 1));
            int place = best.size();
            while (place > 0 && score > scores[place - 1]) {
                place--;
            }
            if (score > 0 && place < most) {
                System.arraycopy(scores, place, scores, place + 1, most - place);
                scores[place] = score;
                best.add(place, node);
                best.subList(Math.min(most, best.size()), best.size()).clear();
            }
        }
        return best;
    }
}
