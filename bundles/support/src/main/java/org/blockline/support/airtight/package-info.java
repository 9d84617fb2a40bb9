/** What the paper measures in the picture of a block model: airtightness and the profile. */
@NullMarked
package org.blockline.support.airtight;

import org.jspecify.annotations.NullMarked;
