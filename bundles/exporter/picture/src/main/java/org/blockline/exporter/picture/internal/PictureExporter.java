package org.blockline.exporter.picture.internal;

import java.util.List;
import org.blockline.exporter.Exporter;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.result.Tracking;

/** What the figures and the report share: the results that can be pictured, and a suffix that is also the id. */
abstract class PictureExporter implements Exporter {
    @Override
    public List<String> suffixes() {
        return List.of(id());
    }

    @Override
    public boolean accepts(Class<? extends Result> type) {
        return type == Detection.class || type == Arrangement.class || type == Tracking.class;
    }
}
