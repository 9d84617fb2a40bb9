package com.example.ordering;

import org.blockline.contracts.OptimizerContract;
import org.blockline.optimizer.Optimizer;

class RipplesTest extends OptimizerContract {
    @Override
    protected Optimizer optimizer() {
        return new Ripples();
    }

    @Override
    protected double shareLeftOfAWeightedTree() {
        return 1; // The walk is blind to weights, so it need only improve on a shuffled order.
    }
}
