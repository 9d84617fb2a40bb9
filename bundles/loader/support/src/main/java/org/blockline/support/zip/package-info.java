/** Zip archives that come as a stream. */
@NullMarked
package org.blockline.support.zip;

import org.jspecify.annotations.NullMarked;
