/** Following communities through windows of time or through snapshots. */
@NullMarked
package org.blockline.pipeline.engine.internal.track;

import org.jspecify.annotations.NullMarked;
