package org.blockline.exporter;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes results in one format. The pipeline sees to it that a file is written whole or not at all. */
@ConsumerType
public interface Exporter extends Stage {
    /** The suffixes that select this exporter, in lower case and without the dot. */
    List<String> suffixes();

    /** Whether it can write results of this type. The pipeline asks before the long work starts. */
    boolean accepts(Class<? extends Result> type);

    /** Writes a result of an accepted type, and leaves the stream open. */
    void write(Result result, OutputStream out, Context context) throws IOException;
}
