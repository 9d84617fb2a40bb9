/** Improving the communities that an extractor made. */
@Export
@Version("1.1.0")
@NullMarked
package org.blockline.refiner;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
