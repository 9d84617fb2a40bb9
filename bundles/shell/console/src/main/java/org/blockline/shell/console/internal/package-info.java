/** The terminal and the watched folders of Blockline's own shell. */
@NullMarked
package org.blockline.shell.console.internal;

import org.jspecify.annotations.NullMarked;
