/** Makes networks of rows of cells, whether they come from text or from a worksheet. */
@NullMarked
package org.blockline.support.table;

import org.jspecify.annotations.NullMarked;
