/** Loaders for GraphML and GEXF. */
@NullMarked
package org.blockline.loader.xml.internal;

import org.jspecify.annotations.NullMarked;
