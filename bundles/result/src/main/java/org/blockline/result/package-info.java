/** What the pipeline finds. Only the pipeline makes these values; callers and exporters read them. */
@Export
@Version("1.2.0")
@NullMarked
package org.blockline.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
