/** Loaders for node-link JSON and saved results. */
@NullMarked
package org.blockline.loader.json.internal;

import org.jspecify.annotations.NullMarked;
