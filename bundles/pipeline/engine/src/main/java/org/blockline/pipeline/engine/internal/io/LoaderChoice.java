package org.blockline.pipeline.engine.internal.io;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.GraphLoader.Match;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.text.TextDecoding;
import org.blockline.support.text.Wording;

/** Picks the loader for a source: by {@code --format}, else by a signature, else by the suffix, else by its look. */
final class LoaderChoice {
    /** People save every format under these. */
    private static final List<String> VAGUE_SUFFIXES = List.of("txt", "dat");

    private static final String WEB_PAGE = "a web page. If it was meant to be data, download the raw file";

    /** The starts of files that users may take for readable, and what to do with them. */
    private static final Map<String, String> FOREIGN = Map.of(
            "PK\3\4",
            "a zip archive. Unpack it; or, if it is a Gephi or Cytoscape project, export it as GraphML",
            "\320\317\21\340",
            "an old or password-protected Excel workbook. Save it as a plain xlsx or CSV",
            "BZh91AY",
            "packed with bzip2. Unpack it, or pipe it in with bzcat",
            "\3757zXZ",
            "packed with xz. Unpack it, or pipe it in with xzcat",
            "(\265/\375",
            "packed with zstd. Unpack it, or pipe it in with zstdcat",
            "%PDF-",
            "a PDF document. Give the data as CSV",
            "<!DOCTYPE html",
            WEB_PAGE,
            "<!doctype html",
            WEB_PAGE,
            "version https://git-lfs",
            "only a pointer of Git LFS. Fetch its content with git lfs pull",
            "PAR1\25",
            "a Parquet file. Save it as CSV");

    private static final int TAR_MARK = 257;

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

    static GraphLoader of(List<GraphLoader> loaders, Source source, Context context) {
        String format = context.get(ReadOptions.FORMAT).toLowerCase(Locale.ROOT);
        if (!format.isEmpty()) {
            return named(loaders, format);
        }
        List<Grounds> grounds =
                loaders.stream().map(loader -> grounds(loader, source)).toList();
        Grounds best = grounds.stream().max(Comparator.naturalOrder()).orElse(Grounds.NONE);
        if (best.compareTo(TextDecoding.isBinary(source) ? Grounds.LIKELY : Grounds.SIGNATURE) < 0) {
            refuseForeign(source);
        }
        if (best == Grounds.NONE) {
            throw new InputException(source.name()
                    + (TextDecoding.isBinary(source) ? " is a binary file, and in" : " is in")
                    + " no format that can be read. The formats are " + ids(loaders) + "; --format names one.");
        }
        GraphLoader chosen = loaders.get(grounds.indexOf(best));
        boolean againstSuffix =
                !suffixFits(chosen, source) && loaders.stream().anyMatch(loader -> suffixFits(loader, source));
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
        boolean suffix = suffixFits(loader, source);
        Match match = loader.recognize(source);
        return switch (match) {
            case NO -> suffix ? Grounds.SUFFIX_ALONE : Grounds.NONE;
            case POSSIBLE -> suffix ? Grounds.SUFFIX_AND_POSSIBLE : Grounds.POSSIBLE;
            case LIKELY -> suffix ? Grounds.SUFFIX_AND_LIKELY : Grounds.LIKELY;
            case CERTAIN -> suffix ? Grounds.SUFFIX_AND_SIGNATURE : Grounds.SIGNATURE;
        };
    }

    private static boolean suffixFits(GraphLoader loader, Source source) {
        return FileNames.hasSuffix(source.name(), loader.suffixes())
                && !FileNames.hasSuffix(source.name(), VAGUE_SUFFIXES);
    }

    private static void refuseForeign(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        FOREIGN.forEach((start, remedy) -> {
            if (head.stripLeading().startsWith(start)) {
                throw new InputException(source.name() + " is " + remedy + ".");
            }
        });
        if (head.startsWith("\0ustar", TAR_MARK - 1)) {
            throw new InputException(source.name() + " is a tar archive. Unpack it, and give the file with the links.");
        }
    }

    private static String ids(List<GraphLoader> loaders) {
        return loaders.stream().map(GraphLoader::id).distinct().sorted().collect(Collectors.joining(", "));
    }
}
