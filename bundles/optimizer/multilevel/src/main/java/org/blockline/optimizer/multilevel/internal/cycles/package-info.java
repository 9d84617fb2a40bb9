/** The free ordering: repeated multilevel cycles that serve the objective alone. */
@NullMarked
package org.blockline.optimizer.multilevel.internal.cycles;

import org.jspecify.annotations.NullMarked;
