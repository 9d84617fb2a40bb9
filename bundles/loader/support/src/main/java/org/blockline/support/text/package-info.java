/** Turning bytes into text, once for all loaders. */
@NullMarked
package org.blockline.support.text;

import org.jspecify.annotations.NullMarked;
