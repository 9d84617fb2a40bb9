/** What the loaders of network formats share: how listed nodes and links, with their attributes, become a network. */
@NullMarked
package org.blockline.support.listing;

import org.jspecify.annotations.NullMarked;
