/** What exporters share. It is copied into each bundle that uses it. */
@NullMarked
package org.blockline.support.export;

import org.jspecify.annotations.NullMarked;
