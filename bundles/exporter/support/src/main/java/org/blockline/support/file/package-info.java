/** Writing a file whole or not at all. It is copied into each bundle that uses it. */
@NullMarked
package org.blockline.support.file;

import org.jspecify.annotations.NullMarked;
