/** Running the stages. Get the {@link org.blockline.pipeline.Pipeline} service and start there. */
@Export
@Version("1.2.0")
@NullMarked
package org.blockline.pipeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
