/** What the loaders of network formats share: how listed nodes and links, with their attributes, become a network. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.blockline.loader.support.listing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
