package org.blockline.exporter.data.internal;

import org.blockline.exporter.Exporter;
import org.osgi.service.component.annotations.Component;

/** A table with commas, quoted as in RFC 4180. */
@Component(service = Exporter.class)
public final class CsvExporter extends DelimitedExporter {
    public CsvExporter() {
        super("csv", "A table with commas: a row for each node.", ',');
    }
}
