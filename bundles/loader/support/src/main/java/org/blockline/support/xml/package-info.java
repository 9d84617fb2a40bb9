/** Reading XML safely. */
@NullMarked
package org.blockline.support.xml;

import org.jspecify.annotations.NullMarked;
