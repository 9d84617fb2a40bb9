package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.LoaderContract;
import org.blockline.contracts.Sources;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpzLoaderTest extends LoaderContract {
    @Override
    protected GraphLoader loader() {
        return new NpzLoader();
    }

    @Override
    protected boolean isText() {
        return false;
    }

    @Override
    protected byte[] sample() {
        return npz("csr", "shape=3 3, indptr=0 1 3 4, indices=1 0 2 1, data=2 2 5 5");
    }

    /** An archive of the format's name and of arrays that are given as in "shape=2 2, data=1". */
    private static byte[] npz(String format, String arrays) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (String array : arrays.split(", ")) {
                String[] numbers = array.split("=")[1].split(" ");
                ByteBuffer data = ByteBuffer.allocate(Integer.BYTES * numbers.length);
                Arrays.stream(numbers).forEach(number -> data.putInt(Integer.parseInt(number)));
                put(zip, array.split("=")[0], ">i4", numbers.length + ",", data.array());
            }
            put(zip, "format", "|S3", "", format.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, String type, String shape, byte[] data)
            throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(("\223NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(StandardCharsets.ISO_8859_1));
        zip.write(data);
    }

    private Network read(String format, String arrays) throws IOException {
        return loader().load(Sources.of("a.npz", npz(format, arrays)), Context.defaults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csr | shape=3 3, indptr=0 1 3 4, indices=1 0 2 1, data=2 2 5 5 | 1-2:2.0 2-3:5.0
            csc | shape=3 3, indptr=0 0 1 2, indices=0 1, data=1 1         | 1-2 2-3
            csc | shape=3 3, indptr=0 0 1 2, indices=2 0, data=1 1         | 3>2 1>3
            coo | shape=2 3, row=0 1, col=2 0, data=4 1                    | 1-3:4.0 2-1:1.0
            coo | shape=3 3, coords=0 1 2 0, data=1 1                      | 1>3 2>1
            """)
    void readsEachForm(String format, String arrays, String expected) throws IOException {
        assertThat(TextLoaderContract.links(read(format, arrays))).isEqualTo(expected);
    }

    @Property(seed = "9", tries = 30)
    void entriesComeBackAsTheyWent(@ForAll long seed) throws IOException {
        int[] numbers = new Random(seed).ints(60, 0, 9).toArray();
        IntFunction<String> part = third -> Arrays.stream(numbers, 20 * third, 20 * third + 20)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));

        Network network =
                read("coo", "shape=9 10, row=" + part.apply(0) + ", col=" + part.apply(1) + ", data=" + part.apply(2));

        for (int entry = 0; entry < 20; entry++) {
            assertThat(List.of(network.source(entry), network.target(entry) - 9, (int) network.weight(entry)))
                    .containsExactly(numbers[entry], numbers[20 + entry], numbers[40 + entry]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dia | shape=2 2, data=1                                 | save_npz
            csr | shape=2 2, indptr=0 2 1, indices=1, data=1        | do not fit together
            coo | shape=2 2, row=0, col=2, data=1                   | do not fit together
            coo | shape=400000000 400000000, row=0, col=1, data=1   | claims 400000000 nodes
            """)
    void refusesWhatIsBroken(String format, String arrays, String message) {
        assertThatThrownBy(() -> read(format, arrays))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
