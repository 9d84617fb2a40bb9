package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockline.exporter.Exporter;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.result.Review;
import org.blockline.result.Ties;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The whole result as JSON. Fields may be added to a format version, but never changed or removed. */
@Component(service = Exporter.class)
public final class JsonExporter extends TextExporter {
    private static final int FORMAT = 1;

    public JsonExporter() {
        super(
                "json",
                "The whole result, for programs and for opening again.",
                List.of("json"),
                Set.of(
                        Inspection.class,
                        Arrangement.class,
                        Detection.class,
                        Assessment.class,
                        Review.class,
                        Tracking.class));
    }

    @Override
    void writeText(Result result, TextOut out, Context context) throws IOException {
        JsonOut json = new JsonOut(out);
        ResultJson fields = new ResultJson(json, context);
        json.object(() -> {
            json.field("format", FORMAT);
            if (result instanceof Inspection inspection) {
                fields.network(inspection);
            } else if (result instanceof Arrangement arrangement) {
                fields.arrangement(arrangement);
            } else if (result instanceof Detection detection) {
                fields.detection(detection);
            } else if (result instanceof Assessment assessment) {
                fields.assessment(assessment, Optional.empty());
            } else if (result instanceof Review review) {
                fields.assessment(review.assessment(), Optional.of(review.detection()));
            } else {
                fields.tracking((Tracking) result);
            }
            List<String> warnings = new ArrayList<>(result.warnings());
            if (result instanceof Detection detection) {
                detection.findings().get(Ties.class).flatMap(Ties::omission).ifPresent(warnings::add);
            }
            json.array("warnings", warnings.size(), i -> json.value(warnings.get(i)));
        });
        out.line();
    }
}
