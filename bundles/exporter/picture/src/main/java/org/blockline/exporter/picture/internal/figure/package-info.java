/** The panels, and the figure that is made of them. */
@NullMarked
package org.blockline.exporter.picture.internal.figure;

import org.jspecify.annotations.NullMarked;
