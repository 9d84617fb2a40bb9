package org.blockline.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Repeats;
import org.blockline.pipeline.Request;
import org.blockline.stage.Effort;
import org.blockline.stage.Setting;

/** Turns flags into a {@link Request}. Ids and settings are the pipeline's to check. */
final class Requests {
    private Requests() {}

    static Request of(Arguments arguments, Folder folder) {
        Request request = Request.defaults();
        request = request.withSeed(arguments.whole(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, request.seed()))
                .withThreads(arguments.count(Flag.THREADS, request.threads()));
        return answer(
                method(transforms(network(reading(request, arguments), arguments), arguments), arguments),
                arguments,
                folder);
    }

    private static Request reading(Request start, Arguments arguments) {
        Request request = start;
        Map<Flag, Setting<String>> options = Map.of(
                Flag.FORMAT, ReadOptions.FORMAT,
                Flag.SOURCE, ReadOptions.SOURCE,
                Flag.TARGET, ReadOptions.TARGET,
                Flag.WEIGHT, ReadOptions.WEIGHT,
                Flag.TIME, ReadOptions.TIME,
                Flag.START, ReadOptions.START,
                Flag.ENCODING, ReadOptions.ENCODING,
                Flag.SHEET, ReadOptions.SHEET);
        for (Map.Entry<Flag, Setting<String>> option : options.entrySet()) {
            request = request.withReadOption(
                    option.getValue(), arguments.text(option.getKey()).orElse(""));
        }
        arguments.refuseTogether(Flag.HEADER, Flag.NO_HEADER);
        if (arguments.has(Flag.HEADER) || arguments.has(Flag.NO_HEADER)) {
            request = request.withReadOption(ReadOptions.HEADER, arguments.has(Flag.HEADER) ? "yes" : "no");
        }
        if (arguments.has(Flag.DATES)) {
            request = request.withReadOption(ReadOptions.DATES, arguments.choice(Flag.DATES, "dmy", "mdy"));
        }
        return request.withReadOption(ReadOptions.BIPARTITE, arguments.has(Flag.BIPARTITE))
                .withReadOption(ReadOptions.TIMED, arguments.has(Flag.WINDOW));
    }

    private static Request network(Request start, Arguments arguments) {
        arguments.refuseTogether(Flag.DIRECTED, Flag.UNDIRECTED);
        arguments.refuseTogether(Flag.DIRECTED, Flag.BIPARTITE);
        arguments.refuseTogether(Flag.WEIGHT, Flag.UNWEIGHTED);
        Request request = start.withUnweighted(arguments.has(Flag.UNWEIGHTED))
                .withLargestComponent(arguments.has(Flag.LARGEST_COMPONENT));
        if (arguments.has(Flag.DIRECTED) || arguments.has(Flag.UNDIRECTED)) {
            request = request.withDirected(arguments.has(Flag.DIRECTED));
        }
        if (arguments.has(Flag.REPEATS)) {
            String repeats = arguments.choice(Flag.REPEATS, "once", "sum");
            request = request.withRepeats(Repeats.valueOf(repeats.toUpperCase(Locale.ROOT)));
        }
        return request;
    }

    private static Request transforms(Request start, Arguments arguments) {
        for (Flag ofLinks :
                List.of(Flag.SOURCE, Flag.TARGET, Flag.WEIGHT, Flag.BIPARTITE, Flag.DISTANCES, Flag.LAYER)) {
            arguments.refuseTogether(Flag.POINTS, ofLinks);
        }
        Request request = start.withReadOption(ReadOptions.POINTS, arguments.has(Flag.POINTS))
                .withReadOption(ReadOptions.DISTANCES, arguments.has(Flag.DISTANCES))
                .withReadOption(ReadOptions.LAYER, arguments.text(Flag.LAYER).orElse(""))
                .withReadOption(
                        ReadOptions.GROUPS, arguments.text(Flag.PARTITION).orElse(""));
        if (arguments.has(Flag.NEIGHBOURS)) {
            request = request.withNeighbours(arguments.count(Flag.NEIGHBOURS, 1));
        }
        if (arguments.has(Flag.NEGATIVE)) {
            request = request.withNegative(arguments.choice(Flag.NEGATIVE, "drop", "absolute"));
        }
        return listed(request, "transform", Flag.TRANSFORMS, arguments);
    }

    private static Request method(Request start, Arguments arguments) {
        Request request = arguments.text(Flag.PRESET).map(start::withPreset).orElse(start);
        if (arguments.has(Flag.EFFORT)) {
            String effort = arguments.choice(Flag.EFFORT, "fast", "normal", "best");
            request = request.withEffort(Effort.valueOf(effort.toUpperCase(Locale.ROOT)));
        }
        for (Flag stage :
                List.of(Flag.OBJECTIVE, Flag.OPTIMIZER, Flag.BLOCKS, Flag.EXTRACTOR, Flag.CRITERION, Flag.JUDGE)) {
            if (arguments.has(stage)) {
                request = request.withStage(stage.key(), arguments.text(stage).orElseThrow());
            }
        }
        request = listed(request, "filter", Flag.FILTERS, arguments);
        request = listed(request, "refiner", Flag.REFINERS, arguments);
        request = listed(request, "partitioner", Flag.PARTITIONER, arguments);
        for (String setting : arguments.all(Flag.SET)) {
            int equals = setting.indexOf('=');
            if (equals < 0 || setting.lastIndexOf('.', equals) < 1) {
                throw new InputException("--set takes ID.NAME=VALUE, not '" + setting
                        + "'. The command blockline services lists the settings.");
            }
            request = request.withSetting(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return request;
    }

    /** For a flag that takes ids, or none. */
    private static Request listed(Request request, String kind, Flag flag, Arguments arguments) {
        if (!arguments.has(flag)) {
            return request;
        }
        String ids = String.join(",", arguments.all(flag)).strip();
        return request.withStage(kind, ids.isEmpty() || ids.equals("none") ? new String[0] : ids.split(" *[,+] *", -1));
    }

    private static Request steering(Request start, Arguments arguments, Folder folder) {
        Request request = start;
        if (arguments.has(Flag.INITIAL)) {
            request = request.withInitial(
                    folder.attributeOrFile(arguments.text(Flag.INITIAL).orElseThrow()));
        }
        if (arguments.has(Flag.FIXED)) {
            request = request.withFixed(
                    folder.attributeOrFile(arguments.text(Flag.FIXED).orElseThrow()));
        }
        if (arguments.has(Flag.WITHIN)) {
            request = request.withWithin(arguments.text(Flag.WITHIN).orElseThrow());
        }
        if (arguments.has(Flag.MIN_SIZE)) {
            request = request.withMinSize(arguments.count(Flag.MIN_SIZE, 1));
        }
        if (arguments.has(Flag.CONSENSUS)) {
            request = request.withConsensus((int) arguments.whole(Flag.CONSENSUS, 2, 1000, 2));
        }
        return request;
    }

    private static Request answer(Request start, Arguments arguments, Folder folder) {

        Request request = steering(start, arguments, folder).withOverlap(arguments.has(Flag.OVERLAP));
        if (arguments.has(Flag.COMMUNITIES)) {
            request = request.withCommunities(arguments.count(Flag.COMMUNITIES, 1));
        }
        if (arguments.has(Flag.LEVEL)) {
            request = request.withLevel(arguments.count(Flag.LEVEL, 1));
        }
        Optional<String> truth = arguments.text(Flag.TRUTH);
        return truth.isPresent() ? request.withTruth(folder.attributeOrFile(truth.get())) : request;
    }
}
