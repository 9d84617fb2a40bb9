package com.example.ordering;

import org.blockline.contracts.ObjectiveContract;
import org.blockline.objective.Objective;

class RootGapTest extends ObjectiveContract {
    @Override
    protected Objective objective() {
        return new RootGap();
    }
}
