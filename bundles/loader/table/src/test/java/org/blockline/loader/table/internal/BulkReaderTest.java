package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.LoaderContract;
import org.blockline.contracts.Sources;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class BulkReaderTest {
    private static final List<String> ODD_IDS = List.of(
            "007",
            "0",
            "-1",
            "1.0",
            "999999999",
            "4294967297",
            "Zoë",
            "東京",
            "\u00A0x",
            "\"q r\"",
            "\"q\"\"r\"",
            "\" 5\"",
            "'=1",
            "'tis",
            "#x",
            "%y",
            "{z",
            "a'b",
            "a\\b",
            "\"two\nlines\"",
            "\"\"",
            "source",
            "x\u0001");
    private static final List<String> ODD_WEIGHTS = List.of(
            "0", "-1", "NaN", "1e-06", "1E5", "1.", ".5", "+2", "\"1,250\"", "\"3\"", "", "1e999", "1.250", "1.2.3");
    private static final List<String> ODD_LINES = List.of("", "  ", "# note", "#1 2", "#é", "% note", ",,");

    /** A long list of links in which ids, weights and lines are odd about as often as the rate says. */
    private static byte[] text(Random random) {
        String separator = pick(random, List.of(" ", "\t", ",", ";", " \t", ", "));
        String end = pick(random, List.of("\n", "\r\n", "\r"));
        String prefix = pick(random, List.of("", "", "n", "é"));
        int range = pick(random, List.of(50, 5000, 1 << 21, Integer.MAX_VALUE));
        double rate = pick(random, List.of(0.0, 0.002, 0.02));
        List<String> names = List.of("source", "target", "weight", "kind").subList(0, 2 + random.nextInt(3));
        StringBuilder text = new StringBuilder(pick(random, List.of("", "\uFEFF", "# made up" + end)));
        boolean headed = random.nextBoolean();
        for (int line = 0; line < 700; line++) {
            boolean header = headed && (line == 0 || random.nextDouble() < rate / 4);
            List<String> cells = new ArrayList<>(header ? names : List.of());
            while (cells.size() < names.size()) {
                boolean odd = random.nextDouble() < rate;
                cells.add(
                        cells.size() == 2
                                ? odd ? pick(random, ODD_WEIGHTS) : Double.toString(random.nextDouble() * 9)
                                : odd ? pick(random, ODD_IDS) : prefix + random.nextInt(range));
            }
            text.append(random.nextDouble() < rate ? pick(random, ODD_LINES) : String.join(separator, cells));
            text.append(line < 699 || random.nextBoolean() ? end : "");
        }
        return text.toString().getBytes(random.nextInt(8) == 0 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> outcome(TableLoader loader, byte[] text, Context context) throws IOException {
        try {
            Network network = loader.load(Sources.of("net", text), context);
            List<String> outcome = new ArrayList<>(LoaderContract.listing(network));
            outcome.addAll(network.notes());
            network.weightFault().ifPresent(outcome::add);
            return outcome;
        } catch (InputException e) {
            return List.of(e.getMessage());
        }
    }

    @Property(seed = "4", tries = 250)
    void givesWhatReadingRowByRowGives(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] text = text(random);
        Context context = Context.defaults().with(ReadOptions.BIPARTITE, random.nextInt(4) == 0);
        TableLoader inBlocks = new TableLoader(pick(random, List.of(40, 200, 1000, 1 << 15)));
        Workers workers = Workers.of(1 + random.nextInt(3), () -> false);
        assertThat(outcome(inBlocks, text, context.withWorkers(workers)))
                .containsExactlyElementsOf(outcome(new TableLoader(0), text, context));
    }

    @Test
    void numbersNodesAsAMapOfStringsDoesThoughTheirIdsMoveFromTheHashTableToTheArray() {
        Random random = new Random(3);
        NetworkBuilder expected = Network.builder();
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 150_000; line++) {
            String source = Integer.toString(1_000_000 + random.nextInt(300_000));
            String target = (line % 2 == 0 ? "0" : "n") + random.nextInt(300_000);
            expected.link(source, target);
            text.append(source).append(' ').append(target).append('\n');
        }
        Network read = Texts.read(text.toString(), Context.defaults().withWorkers(Workers.of(2, () -> false)));
        Network built = expected.build();
        assertThat(read.nodeCount()).isEqualTo(built.nodeCount());
        assertThat(IntStream.range(0, built.recordCount())
                        .filter(record -> read.source(record) != built.source(record)
                                || read.target(record) != built.target(record)
                                || !read.id(read.target(record)).equals(built.id(built.target(record)))))
                .isEmpty();
    }

    @Test
    void readsDecimalsAsTheJdkDoesEvenHalfwayBetweenTwoDoubles() {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextDouble() * Math.pow(10, random.nextInt(26) - 8);
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            for (String text : List.of(
                    Double.toString(value),
                    halfway.round(new MathContext(1 + random.nextInt(20))).toPlainString(),
                    random.nextInt(1000) + "e-0" + random.nextInt(10))) {
                byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
                assertThat(DecimalBytes.parse(bytes, 0, bytes.length, '.'))
                        .as(text)
                        .isEqualTo(Double.parseDouble(text));
            }
        }
    }
}
