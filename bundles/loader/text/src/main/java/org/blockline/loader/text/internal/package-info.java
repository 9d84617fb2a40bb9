/** Loaders for GML, Pajek, Matrix Market, METIS, DOT and SIF. */
@NullMarked
package org.blockline.loader.text.internal;

import org.jspecify.annotations.NullMarked;
