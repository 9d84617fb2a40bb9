package org.blockline.itests.architecture;

import aQute.bnd.version.Version;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Holds one {@link ApiListing} to an earlier one. */
final class Compatibility {
    private Compatibility() {}

    /** A sentence for each change that could break a program written against the release. */
    static List<String> breaches(Collection<String> released, Collection<String> built) {
        List<String> breaches = new ArrayList<>();
        for (String line : released) {
            if (isPromise(line) && !built.contains(line)) {
                breaches.add("Gone or changed: " + line);
            }
        }
        Set<String> types = released.stream().map(Compatibility::typeOf).collect(Collectors.toSet());
        List<String> added =
                built.stream().filter(line -> !released.contains(line)).toList();
        for (String line : added) {
            if (line.contains(ApiListing.DUTY) && types.contains(typeOf(line))) {
                breaches.add("A new abstract method, which needs a default: " + line);
            }
        }
        Map<String, Version> now = versions(built);
        versions(released).forEach((name, then) -> {
            Version version = now.get(name);
            boolean grew = added.stream().anyMatch(line -> isPromise(line) && line.startsWith(name + " "));
            Version least = grew ? new Version(then.getMajor(), then.getMinor() + 1, 0) : then;
            if (version == null || version.getMajor() != then.getMajor() || version.compareTo(least) < 0) {
                breaches.add(
                        name + (grew ? " grew, so it" : "") + " needs @Version(\"" + least + "\"), not " + version);
            }
        });
        return breaches;
    }

    private static boolean isPromise(String line) {
        return line.contains(": ") && !line.contains(ApiListing.DUTY);
    }

    private static String typeOf(String line) {
        return line.split(":")[0];
    }

    private static Map<String, Version> versions(Collection<String> lines) {
        Map<String, Version> versions = new TreeMap<>();
        for (String line : lines) {
            if (!line.contains(": ")) {
                String[] parts = line.split(ApiListing.VERSION);
                versions.put(parts[0], new Version(parts[1]));
            }
        }
        return versions;
    }
}
