/** How sure each node's place is. */
@NullMarked
package org.blockline.analysis.confidence.internal;

import org.jspecify.annotations.NullMarked;
