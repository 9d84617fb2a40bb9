/** Finds the stages by id and runs them in turn. */
@NullMarked
package org.blockline.pipeline.engine.internal;

import org.jspecify.annotations.NullMarked;
