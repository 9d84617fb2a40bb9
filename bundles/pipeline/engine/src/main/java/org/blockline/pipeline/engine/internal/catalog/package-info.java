/** The stages on offer, by kind and id. */
@NullMarked
package org.blockline.pipeline.engine.internal.catalog;

import org.jspecify.annotations.NullMarked;
