/** Runs the stages in turn, chooses among their answers, and judges the one it chose. */
@NullMarked
package org.blockline.pipeline.engine.internal.method;

import org.jspecify.annotations.NullMarked;
