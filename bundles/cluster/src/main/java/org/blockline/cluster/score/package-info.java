/** Figures that judge a partition. Only Blockline's own bundles may rely on them: any release may change them. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.blockline.cluster.score;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
