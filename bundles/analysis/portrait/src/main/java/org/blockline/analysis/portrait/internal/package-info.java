/** What each community is: its leaders, its traits and its ties. */
@NullMarked
package org.blockline.analysis.portrait.internal;

import org.jspecify.annotations.NullMarked;
