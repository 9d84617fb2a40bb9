/** Running the command line inside a container. */
@Export
@Version("1.0.0")
@NullMarked
package org.blockline.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
