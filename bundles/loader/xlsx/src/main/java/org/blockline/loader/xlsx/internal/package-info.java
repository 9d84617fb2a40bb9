/** Loader for Excel workbooks. */
@NullMarked
package org.blockline.loader.xlsx.internal;

import org.jspecify.annotations.NullMarked;
