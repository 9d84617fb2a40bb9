/** Making the network that the method needs from the data that people have. */
@Export
@Version("1.0.0")
@NullMarked
package org.blockline.transform;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
