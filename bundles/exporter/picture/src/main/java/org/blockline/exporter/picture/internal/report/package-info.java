/** The report: its page, and the data that its script reads. */
@NullMarked
package org.blockline.exporter.picture.internal.report;

import org.jspecify.annotations.NullMarked;
