package org.blockline.method;

import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.analysis.Judge;
import org.blockline.stage.Context;

/**
 * The stages of one detection after the ordering, ready to call.
 *
 * @param context holds the seed, the effort, the workers and every setting that has a value
 * @param regroup whether the final ordering makes each community one run
 */
public record Method(CommunitySource source, Judge judge, List<Analysis> analyses, Context context, boolean regroup) {}
