/** A surface to draw on, as SVG or as pixels. It needs no display, no installed font and no native library. */
@NullMarked
package org.blockline.exporter.picture.internal.canvas;

import org.jspecify.annotations.NullMarked;
