/** Text, tables and progress on the console. */
@NullMarked
package org.blockline.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
