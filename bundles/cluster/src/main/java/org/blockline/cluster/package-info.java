/** The steps that methods of clustering share. Only Blockline's own bundles may rely on them: any release may change them. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.blockline.cluster;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
