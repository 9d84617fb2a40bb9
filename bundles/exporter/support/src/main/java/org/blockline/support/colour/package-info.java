/** The colours of communities, which are the same in every output. */
@NullMarked
package org.blockline.support.colour;

import org.jspecify.annotations.NullMarked;
