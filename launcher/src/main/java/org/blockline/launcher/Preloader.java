package org.blockline.launcher;

import java.io.File;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;

/**
 * Loads the classes of a usual run on a second processor, while the first starts the container and reads the network.
 * It runs none of their code, so it can change nothing but the time.
 */
final class Preloader implements Runnable {
    /** A line of Java's log, for a class that has a name to load it by, and the jar if that is a bundle. */
    private static final String LOGGED = "([\\w.$]+) source: (?:.*/bundles/([^/]+\\.jar)|(?!__).*)";

    private final File list;
    private final BlockingQueue<List<Bundle>> resolved = new ArrayBlockingQueue<>(1);

    private Preloader(File list) {
        this.list = list;
    }

    /** Begins with the classes of the JDK and of the class path. */
    static Preloader start(File list) {
        Preloader preloader = new Preloader(list);
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(preloader, "blockline-preloader");
            thread.setDaemon(true);
            thread.start();
        }
        return preloader;
    }

    /** The list for {@link #start}, from the lines of {@code -Xlog:class+load}: each class, and its bundle's jar. */
    static List<String> listOf(List<String> log) {
        Pattern logged = Pattern.compile(LOGGED);
        List<String> classes = new ArrayList<>();
        for (String line : log) {
            Matcher match = logged.matcher(line);
            // What came before is loaded before any thread could start.
            if (match.matches() && (!classes.isEmpty() || match.group(1).equals(Preloader.class.getName()))) {
                classes.add(match.group(1) + (match.group(2) == null ? "" : " " + match.group(2)));
            }
        }
        return classes;
    }

    void continueWith(List<Bundle> bundles) {
        resolved.add(bundles);
    }

    @Override
    public void run() {
        prepareTheJdk();
        List<String> inBundles = new ArrayList<>();
        for (String line : WarmStart.lines(list)) {
            if (line.indexOf(' ') >= 0) {
                inBundles.add(line);
            } else {
                loadFromClassPath(line);
            }
        }
        try {
            loadFromBundles(inBundles, resolved.take());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Felix soon needs the locale's digits and the security manager's tables, which the JDK builds at first use. */
    private static void prepareTheJdk() {
        DecimalFormatSymbols.getInstance();
        try {
            Class.forName("java.lang.SecurityManager");
        } catch (ClassNotFoundException e) {
            // A later Java has none.
        }
    }

    private static void loadFromClassPath(String name) {
        try {
            // Asking the JDK's loader first would cost a call into Java for each of its classes.
            Class.forName(name, false, name.startsWith("org.") ? Preloader.class.getClassLoader() : null);
        } catch (ClassNotFoundException | LinkageError e) {
            // The run loads it, or reports it, if it needs it.
        }
    }

    private static void loadFromBundles(List<String> lines, List<Bundle> bundles) {
        Map<String, Bundle> byJar = new HashMap<>();
        for (Bundle bundle : bundles) {
            byJar.put(new File(bundle.getLocation()).getName(), bundle);
        }
        for (String line : lines) {
            int space = line.indexOf(' ');
            Bundle bundle = byJar.get(line.substring(space + 1));
            try {
                if (bundle != null) {
                    bundle.loadClass(line.substring(0, space));
                }
            } catch (ClassNotFoundException | LinkageError e) {
                // As above.
            }
        }
    }
}
