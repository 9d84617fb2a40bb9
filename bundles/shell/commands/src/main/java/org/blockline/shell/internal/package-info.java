/** The commands in a Gogo shell. */
@NullMarked
package org.blockline.shell.internal;

import org.jspecify.annotations.NullMarked;
