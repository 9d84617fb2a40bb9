/** Block finder profile. */
@NullMarked
package org.blockline.blocks.profile.internal;

import org.jspecify.annotations.NullMarked;
