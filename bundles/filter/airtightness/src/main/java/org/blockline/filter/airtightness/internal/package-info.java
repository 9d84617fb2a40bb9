/** Filters ao and ro. */
@NullMarked
package org.blockline.filter.airtightness.internal;

import org.jspecify.annotations.NullMarked;
