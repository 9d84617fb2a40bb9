/** Makes networks of rows of cells, whether they come from text or from a worksheet. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.blockline.loader.support.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
