/** Extractor fuzzy-boundary. */
@NullMarked
package org.blockline.extractor.fuzzy.internal;

import org.jspecify.annotations.NullMarked;
