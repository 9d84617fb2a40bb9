package org.blockline.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.felix.framework.Logger;
import org.osgi.framework.Constants;

/**
 * Felix's storage, for many processes at once. At each start Felix reads Java's version from a file and writes it
 * back, and a process that found the file half written would go on to rewrite the bundles' records.
 */
final class SharedStorage extends org.apache.felix.framework.cache.BundleCache {
    private final Set<String> read = new HashSet<>();

    SharedStorage(Path folder) throws Exception {
        super(
                silent(),
                new HashMap<>(Map.of(Constants.FRAMEWORK_STORAGE, folder.toString(), CACHE_LOCKING_PROP, "false")));
    }

    private static Logger silent() {
        Logger logger = new Logger();
        logger.setLogLevel(0);
        return logger;
    }

    /** The second request is for writing. It gets a folder, and Felix goes on without. */
    @Override
    public synchronized File getSystemBundleDataFile(String name) throws Exception {
        return read.add(name) ? super.getSystemBundleDataFile(name) : getCacheDir();
    }
}
