/** Objective wq. */
@NullMarked
package org.blockline.objective.wq.internal;

import org.jspecify.annotations.NullMarked;
