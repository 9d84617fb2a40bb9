/** Nodes in several communities. */
@NullMarked
package org.blockline.analysis.overlap.internal;

import org.jspecify.annotations.NullMarked;
