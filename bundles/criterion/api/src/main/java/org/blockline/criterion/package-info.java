/** Choosing among partitions, and saying how far to believe the choice. */
@Export
@Version("1.1.0")
@NullMarked
package org.blockline.criterion;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
