/** Keeps a faulty stage from passing for a fault of the pipeline. */
@NullMarked
package org.blockline.pipeline.engine.internal.guard;

import org.jspecify.annotations.NullMarked;
