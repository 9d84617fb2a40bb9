/** The criteria that choose the number of communities. */
@NullMarked
package org.blockline.criterion.standard.internal;

import org.jspecify.annotations.NullMarked;
