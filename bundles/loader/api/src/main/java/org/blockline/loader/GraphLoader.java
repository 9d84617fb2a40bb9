package org.blockline.loader;

import java.io.IOException;
import java.util.List;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one format. Bad input is an {@link org.blockline.model.InputException} with the file, line and remedy. */
@ConsumerType
public interface GraphLoader extends Stage {
    /** How sure a loader is that some content is in its format. */
    enum Match {
        NO,
        /** It could be, as nearly any text could be an edge list. */
        POSSIBLE,
        /** It looks so, though the format has no signature. */
        LIKELY,
        /** It carries the format's signature, which overrules a suffix. */
        CERTAIN
    }

    /** The format's usual suffixes, in lower case and without the dot. */
    List<String> suffixes();

    /** Judges the first bytes of the content, quickly and without throwing. */
    Match recognize(Source source);

    /** The network as the source lists it, with nothing merged or dropped. The context holds the {@link ReadOptions}. */
    Network load(Source source, Context context) throws IOException;

    /** The source read as a table of nodes, for labels, attributes or known groups. Any links are ignored. */
    default Network loadNodes(Source source, Context context) throws IOException {
        return load(source, context);
    }
}
