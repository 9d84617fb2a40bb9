/** The immutable values that pass from stage to stage. Nodes, positions and groups count from 0. */
@Export
@Version("1.2.0")
@NullMarked
package org.blockline.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
