/** Stages side by side, over several seeds. */
@NullMarked
package org.blockline.cli.internal.compare;

import org.jspecify.annotations.NullMarked;
