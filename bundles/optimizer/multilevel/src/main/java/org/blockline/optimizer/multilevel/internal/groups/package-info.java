/** The ordering that keeps dense groups of every scale in one piece. */
@NullMarked
package org.blockline.optimizer.multilevel.internal.groups;

import org.jspecify.annotations.NullMarked;
