package org.blockline.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** The framework's storage: a temporary folder of its own, so that launches never meet. */
record BundleCache(Path folder) {
    /** Does without {@link Files#createTempDirectory}, whose secure random numbers are slow to start. */
    static BundleCache create() {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        FileAttribute<?>[] ownerOnly =
                temporary.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                        }
                        : new FileAttribute<?>[0];
        while (true) {
            try {
                Path folder = temporary.resolve("blockline-" + Long.toHexString(System.nanoTime()));
                return new BundleCache(Files.createDirectory(folder, ownerOnly));
            } catch (FileAlreadyExistsException e) {
                // Another launch drew the same name, so draw again.
            } catch (IOException e) {
                throw new IllegalStateException(
                        "cannot make a temporary folder in " + temporary
                                + ". Set TMPDIR to a folder that you can write to.",
                        e);
            }
        }
    }

    /** Removes what it can, and follows no link. */
    void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        // Files, links and empty folders go at the first try.
        if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
            File[] entries = file.listFiles();
            for (File entry : entries == null ? new File[0] : entries) {
                delete(entry);
            }
            file.delete();
        }
    }
}
