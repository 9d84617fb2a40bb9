package org.blockline.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.model.InputException;

/** The networks of a comparison, and where the known groups of each are. */
final class ComparedNetworks {
    /** In {@code --truth}, it stands for a network's path without its suffix. */
    private static final String PLACEHOLDER = "NAME.";

    private final Folder folder;
    private final List<String> files;
    private final Optional<String> truth;

    /** Refuses {@code --truth} if it finds no file at all. */
    ComparedNetworks(Invocation invocation) {
        this.folder = invocation.folder();
        this.files = invocation.arguments().operands().stream().distinct().toList();
        this.truth = invocation
                .arguments()
                .text(Flag.TRUTH_OF_EACH)
                .map(given -> given.isEmpty() ? PLACEHOLDER + "groups" : given);
        if (files.isEmpty()) {
            throw invocation.misuse("needs the files of one or more networks, or - for standard input.");
        }
        if (files.size() > 1 && files.contains(Invocation.STANDARD_INPUT)) {
            throw invocation.misuse("reads standard input only if it is the one network.");
        }
        if (truth.isPresent() && files.stream().allMatch(file -> groupsOf(file).isEmpty())) {
            throw new InputException("--truth found no " + beside(files.get(0))
                    + (files.size() > 1 ? ", nor such a file beside another network" : "")
                    + ". Put the known groups there, or write --truth FILE or --truth ATTRIBUTE.");
        }
    }

    List<String> files() {
        return files;
    }

    /** The file's name without its folders, unless another network has the same. */
    String name(String file) {
        String name = new File(file).getName();
        long namesakes = files.stream()
                .filter(other -> new File(other).getName().equals(name))
                .count();
        return namesakes > 1 ? file : name;
    }

    /** The arguments as {@code detect} would take them for this network. */
    Arguments forNetwork(Arguments arguments, String file) {
        return groupsOf(file)
                .map(groups -> arguments.with(Flag.TRUTH, List.of(groups)))
                .orElse(arguments);
    }

    /** One for each network that has no file of groups beside it. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String file : files) {
            if (truth.isPresent() && groupsOf(file).isEmpty()) {
                warnings.add("There is no " + beside(file) + ", so " + name(file) + " has no NMI, AMI or ARI.");
            }
        }
        return warnings;
    }

    private Optional<String> groupsOf(String file) {
        if (truth.isEmpty() || !truth.get().startsWith(PLACEHOLDER)) {
            return truth;
        }
        return Optional.of(beside(file)).filter(groups -> Files.exists(folder.resolve(groups)));
    }

    private String beside(String file) {
        return file.replaceFirst("(?i)(\\.[^./\\\\]+)?(\\.gz)?$", "") + "."
                + truth.orElseThrow().substring(PLACEHOLDER.length());
    }
}
