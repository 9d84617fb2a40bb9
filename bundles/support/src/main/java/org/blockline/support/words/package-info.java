/** Counts, lists and numbers as text, the same in every message, summary, picture and file. */
@NullMarked
package org.blockline.support.words;

import org.jspecify.annotations.NullMarked;
