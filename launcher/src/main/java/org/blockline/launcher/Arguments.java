package org.blockline.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The program's arguments, divided between the launcher and the command line.
 *
 * @param plugins the folders given with {@code --plugins}
 * @param command all other words
 */
record Arguments(List<Path> plugins, List<String> command) {
    private static final String PLUGINS = "--plugins";

    /** Throws {@link IllegalArgumentException}, with a message for the user, if a folder cannot be used. */
    static Arguments parse(List<String> words) {
        List<Path> plugins = new ArrayList<>();
        List<String> command = new ArrayList<>();
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals(PLUGINS)) {
                plugins.add(folder(rest.hasNext() ? rest.next() : ""));
            } else if (word.startsWith(PLUGINS + "=")) {
                plugins.add(folder(word.substring(PLUGINS.length() + 1)));
            } else {
                command.add(word);
                if (word.equals("--")) {
                    rest.forEachRemaining(command::add);
                }
            }
        }
        return new Arguments(plugins, command);
    }

    private static Path folder(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException(PLUGINS + " needs the folder that holds the plug-in jars.");
        }
        Path folder = Path.of(name);
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(PLUGINS + " " + name + ": "
                    + (Files.exists(folder)
                            ? "this is a file. Give the folder that holds it."
                            : "there is no such folder."));
        }
        if (!Files.isReadable(folder)) {
            throw new IllegalArgumentException(PLUGINS + " " + name + ": you may not read this folder.");
        }
        return folder;
    }

    boolean asksForShell() {
        return !command.isEmpty() && command.get(0).equals("shell");
    }

    boolean asksToServe() {
        return !command.isEmpty() && command.get(0).equals("serve");
    }

    boolean asksForShellHelp() {
        return command.equals(List.of("help", "shell"))
                || (asksForShell() && (command.contains("--help") || command.contains("-h")));
    }
}
