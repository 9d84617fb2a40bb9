/** What the figure and the report both show, worked out from a result. */
@NullMarked
package org.blockline.exporter.picture.internal.view;

import org.jspecify.annotations.NullMarked;
