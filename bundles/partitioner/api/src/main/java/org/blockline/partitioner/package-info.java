/** Methods that give communities directly. */
@Export
@Version("1.0.0")
@NullMarked
package org.blockline.partitioner;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
