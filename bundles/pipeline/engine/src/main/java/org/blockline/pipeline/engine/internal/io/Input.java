package org.blockline.pipeline.engine.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.Encoding;
import org.blockline.loader.support.text.Limits;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;

/** Reads the networks, node tables and groups of one job, and remembers their files. */
public final class Input {
    /** These speak of the network's own file, not of a file that goes with it. */
    private static final List<Setting<?>> NETWORK_OPTIONS = List.of(
            ReadOptions.FORMAT,
            ReadOptions.SHEET,
            ReadOptions.SOURCE,
            ReadOptions.TARGET,
            ReadOptions.WEIGHT,
            ReadOptions.TIME,
            ReadOptions.HEADER,
            ReadOptions.BIPARTITE,
            ReadOptions.POINTS,
            ReadOptions.DISTANCES,
            ReadOptions.LAYER,
            ReadOptions.TIMED);

    private final List<GraphLoader> loaders;
    private final Context context;
    private final Set<Path> filesRead = new LinkedHashSet<>();

    /** The nodes of the last network, by which a table is matched when only a part of them is left. */
    private Optional<Network> lastNodes = Optional.empty();

    /**
     * Starts with no file read.
     *
     * @param loaders highest ranking first
     * @param context the read options and the loaders' settings. What there is to say about a network becomes its
     *     notes; only what there is to say about groups is a warning of the context
     */
    public Input(List<GraphLoader> loaders, Context context) {
        this.loaders = List.copyOf(loaders);
        this.context = context;
    }

    private interface Reading<T> {
        T of(Content content) throws IOException;
    }

    public Network read(Path file) {
        Optional<CellFolder> folder = Files.isDirectory(file) ? CellFolder.in(file) : Optional.empty();
        return folder.isPresent() ? cells(folder.get()) : fromFile(file, this::network);
    }

    /** The cells are the columns, so with --points those are the points. */
    private Network cells(CellFolder folder) {
        Context twoModes = context.with(ReadOptions.BIPARTITE, true);
        Reading<List<String[]>> lines = content -> CellFolder.lines(content, context);
        Network named = folder.named(
                fromFile(folder.matrix(), content -> load(content, twoModes, false)),
                fromFile(folder.features(), lines),
                fromFile(folder.barcodes(), lines));
        return context.get(ReadOptions.POINTS) ? SparsePoints.of(named, true, context) : named;
    }

    /** Reads the stream to its end, and leaves it open. */
    public Network read(String name, InputStream stream) {
        try (Content content = Content.of(name, stream, Limits.MAX_UNPACKED_BYTES, context)) {
            return network(content);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public Network addNodes(Network network, Path nodeTable) {
        return NodeData.merged(network, fromFile(nodeTable, this::nodeTable));
    }

    /** Like {@link #someGroups}, with a warning if any node has none. */
    public Groups groups(Network network, String attributeOrFile) {
        Groups groups = someGroups(network, attributeOrFile);
        long without = Arrays.stream(groups.partition().toArray())
                .filter(group -> group == Partition.NONE)
                .count();
        if (without > 0) {
            context.warn(without + " of " + network.nodeCount() + " nodes " + (without == 1 ? "has" : "have")
                    + " no group in " + groups.origin() + ".");
        }
        return groups;
    }

    /** The groups in a node attribute of that name, or else in the file of that path. */
    public Groups someGroups(Network network, String attributeOrFile) {
        List<String> attributes = network.nodeAttributes().names();
        if (attributes.contains(attributeOrFile)) {
            return KnownGroups.inAttribute(network, attributeOrFile, context);
        }
        Optional<Path> file = existing(attributeOrFile);
        if (file.isPresent()) {
            Network whole = lastNodes
                    .filter(nodes -> nodes.name().equals(network.name()))
                    .orElse(network);
            return fromFile(file.get(), content -> {
                Optional<Groups> listed = CommunityLines.read(network, content, context);
                return listed.isPresent()
                        ? listed.get()
                        : KnownGroups.inTable(network, whole, nodeTable(content), context);
            });
        }
        if (attributeOrFile.equalsIgnoreCase("label") && NodeMatch.hasLabels(network)) {
            return KnownGroups.inLabels(network, context);
        }
        String attribute = attributes.stream()
                .filter(attributeOrFile::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(attributeOrFile + " is neither a file nor a node attribute. "
                        + (attributes.isEmpty()
                                ? "The nodes have no attributes; --nodes adds them from a table."
                                : "The attributes are " + Wording.listed(attributes) + ".")));
        return KnownGroups.inAttribute(network, attribute, context);
    }

    /** The files that were read so far. */
    public Set<Path> filesRead() {
        return Set.copyOf(filesRead);
    }

    private static Optional<Path> existing(String path) {
        try {
            return Optional.of(Path.of(path)).filter(file -> !path.isEmpty() && Files.exists(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private <T> T fromFile(Path file, Reading<T> reading) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give a file in it.");
        }
        try (Content content = Content.of(file, Limits.MAX_UNPACKED_BYTES, context)) {
            filesRead.add(file.toAbsolutePath());
            return reading.of(content);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    private InputException unreadable(String name, IOException failure) {
        context.checkCancelled();
        return new InputException("Cannot read " + name + ": " + FileNames.reason(failure) + ".", failure);
    }

    private Network network(Content content) throws IOException {
        Network network;
        try {
            network = load(content, context, false);
        } catch (InputException refusal) {
            network = asOnceSaved(content).orElseThrow(() -> refusal);
        }
        if (network.twoMode() && context.get(ReadOptions.POINTS)) {
            network = SparsePoints.of(network, false, context);
        } else if (network.twoMode() && context.get(ReadOptions.BIPARTITE)) {
            network = SharedNames.settled(network, () -> tried(content, context.with(ReadOptions.BIPARTITE, false)));
        }
        lastNodes = Optional.of(network.select(new int[0]));
        for (String warning : DamagedIds.in(network)) {
            network = network.withNote(warning);
        }
        return LookAlikes.in(network).map(network::withNote).orElse(network);
    }

    private Optional<Network> asOnceSaved(Content content) {
        try {
            return context.get(ReadOptions.GROUPS)
                    .lines()
                    .flatMap(groups -> existing(groups).filter(Files::isRegularFile).stream())
                    .flatMap(
                            file -> EarlierReadings.behind(
                                    fromFile(file, this::nodeTable), context, options -> tried(content, options))
                                    .stream())
                    .findFirst();
        } catch (InputException ofTheGroups) {
            return Optional.empty();
        }
    }

    /** Another reading of the content, unless it is refused. */
    private Optional<Network> tried(Content content, Context options) {
        try {
            return Optional.of(load(content, options, false));
        } catch (InputException refusal) {
            return Optional.empty();
        } catch (IOException e) {
            throw unreadable(content.name(), e);
        }
    }

    private Network nodeTable(Content content) throws IOException {
        Context options = context;
        for (Setting<?> option : NETWORK_OPTIONS) {
            options = reset(options, option);
        }
        // A saved result is UTF-8, whatever the network's file is.
        return load(content, Encoding.isUtf8(content.head()) ? reset(options, ReadOptions.ENCODING) : options, true);
    }

    private static <T> Context reset(Context options, Setting<T> option) {
        return options.with(option, option.defaultValue());
    }

    private Network load(Content content, Context options, boolean nodesOnly) throws IOException {

        Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        Set<Setting<?>> consulted = ConcurrentHashMap.newKeySet();
        Context noting = options.withListener(new Listener() {
            @Override
            public void consulted(Setting<?> setting) {
                consulted.add(setting);
            }

            @Override
            public void progress(double share) {
                context.progress(share);
            }

            @Override
            public void warning(String message) {
                notes.add(message);
            }
        });
        Network network;
        try (Content unzipped = Zipped.networkIn(content, loaders, noting).orElse(null)) {
            network = parse(unzipped == null ? content : unzipped, noting, nodesOnly);
        }
        if (!nodesOnly) {
            notes.addAll(IdleOptions.inReading(options, consulted, content.name()));
        }
        for (String note : notes) {
            network = network.notes().contains(note) ? network : network.withNote(note);
        }
        return network;
    }

    private Network parse(Content content, Context options, boolean nodesOnly) throws IOException {
        if (content.head().length == 0) {
            throw new InputException(content.name() + " is empty.");
        }
        GraphLoader loader = LoaderChoice.of(loaders, content, nodesOnly, options);
        Network network;
        try {
            network = nodesOnly ? loader.loadNodes(content, options) : loader.load(content, options);
        } catch (UncheckedIOException e) {
            throw unreadable(content.name(), Objects.requireNonNull(e.getCause()));
        }
        content.verify();
        if (network.nodeCount() == 0) {
            throw new InputException(content.name() + " holds no nodes. It was read as " + loader.id() + ".");
        }
        return network;
    }
}
