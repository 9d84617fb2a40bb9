/** The Leiden algorithm, by its authors' own library. */
@NullMarked
package org.blockline.partitioner.leiden.internal;

import org.jspecify.annotations.NullMarked;
