/** The hierarchy around an answer. */
@NullMarked
package org.blockline.analysis.levels.internal;

import org.jspecify.annotations.NullMarked;
