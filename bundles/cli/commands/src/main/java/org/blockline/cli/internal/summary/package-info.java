/** What a person reads of each kind of result. */
@NullMarked
package org.blockline.cli.internal.summary;

import org.jspecify.annotations.NullMarked;
