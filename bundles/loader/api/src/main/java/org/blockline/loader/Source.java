package org.blockline.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Content to be read, unpacked if it was gzipped. It can be opened any number of times. */
@ProviderType
public interface Source {
    /** The name to use in messages. */
    String name();

    /** The content from its start. The caller closes it. */
    InputStream open() throws IOException;

    /** A copy of the first bytes, up to 64 KiB, by which to recognise the format. */
    byte[] head();

    /** A file that holds exactly this content, if there is one, for loaders that read in parallel. */
    Optional<Path> file();
}
