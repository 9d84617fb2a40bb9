/** Moving nodes between groups for a gain in modularity. */
@NullMarked
package org.blockline.support.cluster;

import org.jspecify.annotations.NullMarked;
