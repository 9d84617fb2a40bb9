package org.blockline.pipeline.engine.internal.io;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.GraphLoader.Match;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Picks the loader for a source: by {@code --format}, else by a signature, else by the suffix, else by its look. */
final class LoaderChoice {
    /** People save every format under these. */
    private static final List<String> VAGUE_SUFFIXES = List.of("txt", "dat");

    /** The grounds for a loader, from the weakest to the strongest. */
    private enum Grounds {
        NONE,
        POSSIBLE,
        SUFFIX_ALONE,
        LIKELY,
        SUFFIX_AND_POSSIBLE,
        SUFFIX_AND_LIKELY,
        SIGNATURE,
        SUFFIX_AND_SIGNATURE
    }

    private LoaderChoice() {}

    /**
     * The loader.
     *
     * @param nodesOnly whether a table of nodes is wanted, which may be any list
     */
    static GraphLoader of(List<GraphLoader> loaders, Source source, boolean nodesOnly, Context context) {
        String format = context.get(ReadOptions.FORMAT).toLowerCase(Locale.ROOT);
        if (!format.isEmpty()) {
            return named(loaders, format);
        }
        List<Grounds> grounds =
                loaders.stream().map(loader -> grounds(loader, source)).toList();
        Grounds best = grounds.stream().max(Comparator.naturalOrder()).orElse(Grounds.NONE);
        if (best.compareTo(TextDecoding.isBinary(source) ? Grounds.LIKELY : Grounds.SIGNATURE) < 0) {
            ForeignFiles.refuse(source);
        }
        if (best == Grounds.NONE) {
            throw new InputException(source.name()
                    + (TextDecoding.isBinary(source) ? " is a binary file, and in" : " is in")
                    + " no format that can be read. The formats are " + ids(loaders) + "; --format names one.");
        }
        GraphLoader chosen = loaders.get(grounds.indexOf(best));
        boolean takesAnyText = !Collections.disjoint(chosen.suffixes(), VAGUE_SUFFIXES);
        if (best == Grounds.POSSIBLE && takesAnyText && !nodesOnly && namesAFormat(source.name())) {
            throw new InputException(
                    source.name() + " has neither the suffix nor the look of a format that can be read."
                            + " If it is a list of links, give --format " + chosen.id() + ". The formats are "
                            + ids(loaders) + ".");
        }
        boolean againstSuffix = !suffixFits(chosen, source.name()) && hasKnownSuffix(source.name(), loaders);
        if (againstSuffix || (best == Grounds.LIKELY && grounds.indexOf(best) != grounds.lastIndexOf(best))) {
            context.warn(source.name() + " was read as " + chosen.id() + ", going by its content. --format overrules.");
        }
        return chosen;
    }

    private static GraphLoader named(List<GraphLoader> loaders, String format) {
        return Stream.concat(
                        loaders.stream().filter(loader -> loader.id().equals(format)),
                        loaders.stream().filter(loader -> loader.suffixes().contains(format)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The format " + Wording.quoted(format) + " is unknown. The formats are " + ids(loaders) + "."));
    }

    private static Grounds grounds(GraphLoader loader, Source source) {
        boolean suffix = suffixFits(loader, source.name());
        Match match = loader.recognize(source);
        return switch (match) {
            case NO -> suffix ? Grounds.SUFFIX_ALONE : Grounds.NONE;
            case POSSIBLE -> suffix ? Grounds.SUFFIX_AND_POSSIBLE : Grounds.POSSIBLE;
            case LIKELY -> suffix ? Grounds.SUFFIX_AND_LIKELY : Grounds.LIKELY;
            case CERTAIN -> suffix ? Grounds.SUFFIX_AND_SIGNATURE : Grounds.SIGNATURE;
        };
    }

    private static boolean suffixFits(GraphLoader loader, String name) {
        return FileNames.hasSuffix(name, loader.suffixes()) && !FileNames.hasSuffix(name, VAGUE_SUFFIXES);
    }

    /** Whether the name ends in a suffix that says which format the file has. */
    static boolean hasKnownSuffix(String name, List<GraphLoader> loaders) {
        return loaders.stream().anyMatch(loader -> suffixFits(loader, name));
    }

    /** Whether the name ends as those of formats do, and not in txt or dat. */
    private static boolean namesAFormat(String name) {
        return name.matches("(?is).*[^/\\\\]\\.(?!gz$)[a-z][a-z0-9]{0,5}(?:\\.gz)?")
                && !FileNames.hasSuffix(name, VAGUE_SUFFIXES);
    }

    private static String ids(List<GraphLoader> loaders) {
        return loaders.stream().map(GraphLoader::id).distinct().sorted().collect(Collectors.joining(", "));
    }
}
