/** The tests that every provider of a service must pass, and small networks to test with. */
@NullMarked
package org.blockline.contracts;

import org.jspecify.annotations.NullMarked;
