/** Exporters for JSON, tables and network formats. */
@NullMarked
package org.blockline.exporter.data.internal;

import org.jspecify.annotations.NullMarked;
