package org.blockline.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folder that the user's paths are relative to. In a shell it is not that of the process. */
record Folder(Path path) {
    /** The file of this name. It stays as typed where it can, because messages and results repeat it. */
    Path resolve(String name) {
        boolean ofProcess = path.toAbsolutePath().normalize().equals(Path.of("").toAbsolutePath());
        return ofProcess ? Path.of(name) : path.resolve(name);
    }

    /** The name of an attribute as it is, or that of a file as the pipeline will find it. */
    String attributeOrFile(String name) {
        File folder = path.toAbsolutePath().toFile();
        return new File(folder, name).isFile() || new File(name).isFile()
                ? resolve(name).toString()
                : name;
    }

    /** Whether both names lead to one existing file, through links or not. */
    boolean sameFile(String one, String other) {
        try {
            return Files.exists(resolve(other)) && Files.isSameFile(resolve(one), resolve(other));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
