/** What all stages share: an id, declared settings, and the context of a call. */
@Export
@Version("1.1.0")
@NullMarked
package org.blockline.stage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
