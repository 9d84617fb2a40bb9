package org.blockline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What tells one version of a file from the next. */
record FileState(long size, FileTime modified, @Nullable Object identity) {
    /** In the order given. A file that has gone meanwhile is left out. */
    static Map<Path, FileState> of(List<Path> files) {
        Map<Path, FileState> states = new LinkedHashMap<>();
        for (Path file : files) {
            try {
                BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
                states.put(file, new FileState(found.size(), found.lastModifiedTime(), found.fileKey()));
            } catch (IOException e) {
                // It has gone.
            }
        }
        return states;
    }
}
