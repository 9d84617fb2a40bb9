/** Finding the blocks of a block model. */
@Export
@Version("1.1.0")
@NullMarked
package org.blockline.blocks;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
