/** The words of a command: their declaration, parsing and help. */
@NullMarked
package org.blockline.cli.internal.syntax;

import org.jspecify.annotations.NullMarked;
