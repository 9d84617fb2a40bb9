/** Exporters for figures and the report. */
@NullMarked
package org.blockline.exporter.picture.internal;

import org.jspecify.annotations.NullMarked;
