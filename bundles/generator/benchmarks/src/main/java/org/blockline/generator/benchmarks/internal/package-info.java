/** Generators of networks with known groups. */
@NullMarked
package org.blockline.generator.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
