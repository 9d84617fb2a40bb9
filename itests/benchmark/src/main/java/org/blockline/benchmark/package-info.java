/** Measures the program from outside, beside CWTS Leiden. */
@NullMarked
package org.blockline.benchmark;

import org.jspecify.annotations.NullMarked;
