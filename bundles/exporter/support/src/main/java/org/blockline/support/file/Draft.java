package org.blockline.support.file;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A hidden file beside the one to be written. It takes that one's place in one step, or is deleted on closing. */
public final class Draft implements Closeable {
    private static final int MAX_LINKS = 40;
    private static final int MAX_NAME_LENGTH = 255;

    private static final Pattern NAME = Pattern.compile("\\.blockline-(?:([0-9]{1,18})-)?[0-9a-f]{1,16}\\.part");

    /** On a shared folder the writer may be another machine's process, which only the age of its draft rules out. */
    private static final long STALE_MILLIS = 60_000;

    private final Path target;
    private final Path draft;

    private Draft(Path target, Path draft) {
        this.target = target;
        this.draft = draft;
    }

    public static Draft of(Path file) throws IOException {
        Path target = behindLinks(file.toAbsolutePath());
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        } else if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder);
        } else if (String.valueOf(target.getFileName()).length() > MAX_NAME_LENGTH) {
            throw new IOException("its name is too long");
        } else if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("it is a device or pipe, not a file");
        } else if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        removeStale(folder);
        // Not createTempFile, whose files only their owner may read.
        String name = ".blockline-" + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
        return new Draft(target, Files.createFile(folder.resolve(name)));
    }

    /** Removes what killed runs have left behind. */
    private static void removeStale(Path folder) {
        String[] names = folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            Matcher draft = NAME.matcher(name);
            if (draft.matches()
                    && (draft.group(1) == null
                            || ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty())) {
                File file = folder.resolve(name).toFile();
                if (System.currentTimeMillis() - file.lastModified() > STALE_MILLIS) {
                    // Another user's draft may stay.
                    file.delete();
                }
            }
        }
    }

    /** Writing through a symbolic link replaces the file that it points to, which need not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    public OutputStream stream() throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        OutputStream stream = Files.newOutputStream(draft);
        if (old != null && Files.exists(target)) {
            Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        return stream;
    }

    public void publish() throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
