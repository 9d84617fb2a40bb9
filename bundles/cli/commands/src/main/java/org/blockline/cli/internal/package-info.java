/** The command line. */
@NullMarked
package org.blockline.cli.internal;

import org.jspecify.annotations.NullMarked;
