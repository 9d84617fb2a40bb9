/** Cleaning the picture of a block model. */
@Export
@Version("1.0.0")
@NullMarked
package org.blockline.filter;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
