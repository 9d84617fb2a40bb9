package org.blockline.analysis.levels.internal;

import org.blockline.analysis.Analysis;
import org.blockline.contracts.AnalysisContract;

/** Levels around a given answer. */
class LevelsAnalysisTest extends AnalysisContract {
    @Override
    protected Analysis analysis() {
        return new LevelsAnalysis();
    }
}
