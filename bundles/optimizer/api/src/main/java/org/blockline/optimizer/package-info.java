/** Searching for the ordering that makes a block model. */
@Export
@Version("1.2.0")
@NullMarked
package org.blockline.optimizer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
