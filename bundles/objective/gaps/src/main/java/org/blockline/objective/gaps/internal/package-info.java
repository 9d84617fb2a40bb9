/** Objectives two-sum and log-gap. */
@NullMarked
package org.blockline.objective.gaps.internal;

import org.jspecify.annotations.NullMarked;
