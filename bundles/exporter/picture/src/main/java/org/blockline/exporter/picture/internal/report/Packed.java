package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.zip.Deflater;

/**
 * A long column of values on its way into the page: deflated, and then in Base64. {@code unpack.js} is the other half.
 * Use one kind of {@code add} on each.
 */
final class Packed {
    private static final int LONGEST_VARINT = 5;

    private final String kind;
    private byte[] bytes = new byte[256];
    private int size;
    private int previous;

    private Packed(String kind) {
        this.kind = kind;
    }

    /** For numbers from 0, which take fewer bytes the smaller they are. */
    static Packed counts() {
        return new Packed("counts");
    }

    /** For numbers that mostly lie near the one before. */
    static Packed steps() {
        return new Packed("steps");
    }

    static Packed floats() {
        return new Packed("floats");
    }

    static Packed texts() {
        return new Packed("texts");
    }

    static JsonObject counts(int length, IntUnaryOperator values) {
        Packed column = counts();
        for (int i = 0; i < length; i++) {
            column.addCount(values.applyAsInt(i));
        }
        return column.toJson();
    }

    static JsonObject steps(int length, IntUnaryOperator values) {
        Packed column = steps();
        for (int i = 0; i < length; i++) {
            column.addStep(values.applyAsInt(i));
        }
        return column.toJson();
    }

    static JsonObject floats(int length, IntToDoubleFunction values) {
        Packed column = floats();
        for (int i = 0; i < length; i++) {
            column.addFloat((float) values.applyAsDouble(i));
        }
        return column.toJson();
    }

    static JsonObject texts(int length, IntFunction<String> values) {
        Packed column = texts();
        for (int i = 0; i < length; i++) {
            column.addText(values.apply(i));
        }
        return column.toJson();
    }

    void addCount(int value) {
        reserve(LONGEST_VARINT);
        int rest = value;
        while ((rest & ~0x7F) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    void addStep(int value) {
        int step = value - previous;
        previous = value;
        addCount((step << 1) ^ (step >> 31));
    }

    void addFloat(float value) {
        reserve(Float.BYTES);
        for (int shift = 0; shift < Float.SIZE; shift += Byte.SIZE) {
            bytes[size++] = (byte) (Float.floatToIntBits(value) >> shift);
        }
    }

    /** Each text ends with a NUL, which is replaced where it occurs within one. */
    void addText(String value) {
        byte[] text = value.replace('\0', '\uFFFD').getBytes(StandardCharsets.UTF_8);
        reserve(text.length + 1);
        System.arraycopy(text, 0, bytes, size, text.length);
        size += text.length + 1;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
        }
    }

    JsonObject toJson() {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            // Numbers seldom repeat in runs, and looking for runs is most of the work.
            deflater.setStrategy(kind.equals("texts") ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY);
            deflater.setInput(bytes, 0, size);
            deflater.finish();
            byte[] buffer = new byte[Math.min(size + 64, 1 << 16)];
            while (!deflater.finished()) {
                deflated.write(buffer, 0, deflater.deflate(buffer));
            }
        } finally {
            deflater.end();
        }
        JsonObject json = new JsonObject();
        json.addProperty("packed", kind);
        json.addProperty("base64", Base64.getEncoder().encodeToString(deflated.toByteArray()));
        return json;
    }
}
