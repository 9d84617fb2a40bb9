/** The two phases of the Louvain method (Blondel et al., J. Stat. Mech. P10008). */
@NullMarked
package org.blockline.refiner.standard.internal;

import org.jspecify.annotations.NullMarked;
