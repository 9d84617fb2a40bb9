package org.blockline.itests.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.json.internal.JsonLoader;
import org.blockline.loader.table.internal.NpyLoader;
import org.blockline.loader.table.internal.TableLoader;
import org.blockline.loader.text.internal.DlLoader;
import org.blockline.loader.text.internal.DotLoader;
import org.blockline.loader.text.internal.GdfLoader;
import org.blockline.loader.text.internal.GmlLoader;
import org.blockline.loader.text.internal.LglLoader;
import org.blockline.loader.text.internal.MatrixMarketLoader;
import org.blockline.loader.text.internal.MetisLoader;
import org.blockline.loader.text.internal.NpzLoader;
import org.blockline.loader.text.internal.PajekLoader;
import org.blockline.loader.text.internal.SifLoader;
import org.blockline.loader.text.internal.TgfLoader;
import org.blockline.loader.xlsx.internal.XlsxLoader;
import org.blockline.loader.xml.internal.GexfLoader;
import org.blockline.loader.xml.internal.GraphmlLoader;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.pipeline.engine.internal.io.Input;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.blockline.stage.Setting;

/** The small files under {@code cases}, read as the engine reads them: with all loaders to choose from. */
final class Cases {
    private static final List<GraphLoader> LOADERS = List.of(
            new JsonLoader(),
            new TableLoader(),
            new DlLoader(),
            new DotLoader(),
            new GdfLoader(),
            new GmlLoader(),
            new LglLoader(),
            new MatrixMarketLoader(),
            new MetisLoader(),
            new NpyLoader(),
            new NpzLoader(),
            new PajekLoader(),
            new SifLoader(),
            new TgfLoader(),
            new XlsxLoader(),
            new GexfLoader(),
            new GraphmlLoader());

    private final List<String> warnings = new ArrayList<>();
    private final Context context = Context.defaults().withListener(new Listener() {
        @Override
        public void warning(String message) {
            warnings.add(message);
        }
    });

    static Path file(String name) {
        return Path.of(System.getProperty("blockline.root"), "itests/formats/src/test/resources/cases", name);
    }

    Input input() {
        return new Input(LOADERS, context);
    }

    /** The options that flags such as {@code --bipartite}, {@code --source 2} and {@code --set table.id=none} give. */
    static Context with(Context start, String flags) {
        Context options = start;
        for (String flag :
                flags.isBlank() ? new String[0] : flags.strip().substring(2).split(" --", -1)) {
            String[] words = flag.replaceFirst("^set table\\.([a-z]+)=", "$1 ")
                    .replace("no-header", "header no")
                    .split(" ", 2);
            Setting<?> setting = Stream.concat(
                            new TableLoader().settings().stream(),
                            Stream.of(
                                    ReadOptions.BIPARTITE,
                                    ReadOptions.POINTS,
                                    ReadOptions.DISTANCES,
                                    ReadOptions.HEADER,
                                    ReadOptions.SOURCE,
                                    ReadOptions.TARGET,
                                    ReadOptions.WEIGHT,
                                    ReadOptions.GROUPS))
                    .filter(known -> known.name().equals(words[0]))
                    .findFirst()
                    .orElseThrow();
            options = with(options, setting, words.length > 1 ? words[1] : words[0].equals("header") ? "yes" : "true");
        }
        return options;
    }

    private static <T> Context with(Context options, Setting<T> setting, String value) {
        return options.with(setting, setting.parse(value).orElseThrow());
    }

    Input input(String flags) {
        return new Input(LOADERS, with(context, flags));
    }

    /** Reads a text that has a slash for each line end. */
    Network text(String name, String text, String flags) {
        return input(flags)
                .read(name, new ByteArrayInputStream(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    /** The numbers of nodes and links, as in "6/7", and then the kind of network. */
    static String size(Network network) {
        Graph graph = Graph.of(network);
        return network.nodeCount() + "/" + graph.linkCount()
                + (network.twoMode() ? " two-mode" : network.directed() ? " directed" : "");
    }

    Network read(String name) {
        return input().read(file(name));
    }

    Network read(String name, UnaryOperator<Context> options) {
        return new Input(LOADERS, options.apply(context)).read(file(name));
    }

    Network readWithTimes(String name) {
        return read(name, options -> options.with(ReadOptions.TIMED, true));
    }

    String written(Exporter exporter, Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(result, out, context);
        return out.toString(StandardCharsets.UTF_8);
    }

    String written(Exporter exporter, String name) throws IOException {
        return written(exporter, Results.inspection(read(name)));
    }

    /** What was said of groups and of written files. */
    String warnings() {
        return String.join("\n", warnings);
    }
}
