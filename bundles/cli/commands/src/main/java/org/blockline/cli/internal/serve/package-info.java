/** The protocol of {@code blockline serve}, which docs/protocol.md describes. */
@NullMarked
package org.blockline.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
