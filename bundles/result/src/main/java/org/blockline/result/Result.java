package org.blockline.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Anything that the pipeline returns and an exporter may write. */
@ProviderType
public interface Result {
    /** What was assumed, merged, dropped or doubted on the way, as sentences for the user. */
    List<String> warnings();
}
