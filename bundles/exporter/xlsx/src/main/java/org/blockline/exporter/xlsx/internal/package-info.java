/** Exporter for Excel workbooks. */
@NullMarked
package org.blockline.exporter.xlsx.internal;

import org.jspecify.annotations.NullMarked;
