package org.blockline.optimizer.multilevel.internal;

import org.blockline.contracts.OptimizerContract;
import org.blockline.optimizer.Optimizer;

class MultilevelOptimizerTest extends OptimizerContract {
    @Override
    protected Optimizer optimizer() {
        return new MultilevelOptimizer();
    }
}
