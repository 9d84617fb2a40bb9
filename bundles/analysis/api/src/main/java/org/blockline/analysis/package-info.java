/** Saying more about communities without changing them. */
@Export
@Version("1.1.0")
@NullMarked
package org.blockline.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
