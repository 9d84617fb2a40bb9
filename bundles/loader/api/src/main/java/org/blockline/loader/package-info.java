/** Reading a network from a file. */
@Export
@Version("1.1.0")
@NullMarked
package org.blockline.loader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
