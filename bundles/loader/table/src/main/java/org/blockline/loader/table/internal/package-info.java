/** Loader for edge lists, tables and matrices. */
@NullMarked
package org.blockline.loader.table.internal;

import org.jspecify.annotations.NullMarked;
