package org.blockline.exporter.picture.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.blockline.exporter.Exporter;
import org.blockline.exporter.picture.internal.report.Report;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The report: one page to explore, which needs no network. */
@Component(service = Exporter.class)
public final class HtmlExporter extends PictureExporter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "A report to explore in a browser, as one file";
    }

    @Override
    public List<String> suffixes() {
        return List.of("html", "htm");
    }

    @Override
    public void write(Result result, OutputStream out, Context context) throws IOException {
        Report.write(result, out, context);
    }
}
