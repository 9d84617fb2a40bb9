/** Files in and files out: reading, preparing a network for the stages, and writing. */
@NullMarked
package org.blockline.pipeline.engine.internal.io;

import org.jspecify.annotations.NullMarked;
