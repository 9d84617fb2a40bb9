/** The hierarchy around an answer. */
@NullMarked
package org.blockline.analysis.standard.internal;

import org.jspecify.annotations.NullMarked;
