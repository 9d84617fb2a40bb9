/** NumPy's binary arrays. */
@NullMarked
package org.blockline.support.numpy;

import org.jspecify.annotations.NullMarked;
