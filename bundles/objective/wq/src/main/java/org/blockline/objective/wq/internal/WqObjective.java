package org.blockline.objective.wq.internal;

import org.blockline.model.Graph;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * The WQ value of H. Wang and T. Wang (arXiv:1803.06591, equation 1): {@code |i - j| + 1} summed over the 1-elements of
 * both triangles, divided by {@code 4n (2n - 1)}. Minimising it is the minimum linear arrangement problem.
 */
@Component(service = Objective.class)
public final class WqObjective implements GapObjective {
    @Override
    public String id() {
        return "wq";
    }

    @Override
    public String description() {
        return "The paper's WQ value: the total distance of the links from the diagonal";
    }

    @Override
    public double gapCost(int gap, Context context) {
        return gap;
    }

    @Override
    public boolean linear() {
        return true;
    }

    @Override
    public double valueOfSum(Graph graph, double sum) {
        double n = graph.nodeCount();
        return n == 0 ? 0 : 2 * (sum + graph.totalWeight()) / (4 * n * (2 * n - 1));
    }
}
