package org.blockline.exporter.data.internal;

import org.blockline.exporter.Exporter;
import org.osgi.service.component.annotations.Component;

/** A table with tabs, quoted like CSV. */
@Component(service = Exporter.class)
public final class TsvExporter extends DelimitedExporter {
    public TsvExporter() {
        super("tsv", "A table with tabs: a row for each node.", '\t');
    }
}
