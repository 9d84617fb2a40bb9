package org.blockline.cli.internal.serve;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.blockline.model.InputException;

/** Messages as bytes: a line of JSON, and then the arrays that it lists. One thread may read while others write. */
public final class Wire {
    static final String INTEGERS = "int32";
    static final String REALS = "float64";
    private static final String BYTES = "bytes";
    private static final int CHUNK_BYTES = 1 << 16;

    private final DataInputStream in;
    private final OutputStream out;

    public Wire(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in, CHUNK_BYTES));
        this.out = new BufferedOutputStream(out, CHUNK_BYTES);
    }

    /**
     * The next message, or nothing at the end of the input.
     *
     * @throws InputException if it is no message; where the next one starts is then unknown
     */
    public Optional<Message> read() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return Optional.empty();
            }
            line.write(next);
        }
        try {
            JsonObject fields = JsonParser.parseString(line.toString(StandardCharsets.UTF_8))
                    .getAsJsonObject();
            Message message = new Message(fields, new LinkedHashMap<>());
            for (JsonElement listed :
                    fields.has("arrays") ? fields.remove("arrays").getAsJsonArray() : new JsonArray()) {
                Message heading = new Message(listed.getAsJsonObject(), Map.of());
                message.withArray(heading.text("name"), readArray(heading));
            }
            return Optional.of(message);
        } catch (JsonParseException | IllegalStateException | NumberFormatException | NegativeArraySizeException e) {
            throw new InputException(
                    "serve got something that is no request. A request is a JSON object on one line, followed by the"
                            + " bytes of the arrays that it lists, each with its name, type and length.",
                    e);
        }
    }

    private Message.Array readArray(Message heading) throws IOException {
        int length = Integer.parseInt(heading.text("length"));
        switch (heading.text("type")) {
            case INTEGERS -> {
                int[] entries = new int[length];
                fill(
                        length,
                        Integer.BYTES,
                        (chunk, at) -> chunk.asIntBuffer().get(entries, at, chunk.limit() / Integer.BYTES));
                return new Message.Integers(
                        IntBuffer.wrap(entries),
                        Optional.ofNullable(heading.fields().get("values")).map(JsonElement::getAsJsonArray));
            }
            case REALS -> {
                double[] entries = new double[length];
                fill(
                        length,
                        Double.BYTES,
                        (chunk, at) -> chunk.asDoubleBuffer().get(entries, at, chunk.limit() / Double.BYTES));
                return new Message.Reals(DoubleBuffer.wrap(entries));
            }
            case BYTES -> {
                byte[] entries = new byte[length];
                in.readFully(entries);
                return new Message.Bytes(ByteBuffer.wrap(entries));
            }
            default ->
                throw new InputException("An array's type is " + INTEGERS + ", " + REALS + " or " + BYTES + ", not '"
                        + heading.text("type") + "'.");
        }
    }

    /** Reads in chunks, so that a large array is never held twice. */
    private void fill(int length, int width, ObjIntConsumer<ByteBuffer> take) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < length; at += chunk.limit() / width) {
            chunk.limit(Math.min(length - at, CHUNK_BYTES / width) * width);
            in.readFully(chunk.array(), 0, chunk.limit());
            take.accept(chunk, at);
        }
    }

    public synchronized void write(Message message) throws IOException {
        JsonObject fields = new JsonObject();
        message.fields().asMap().forEach(fields::add);
        JsonArray headings = new JsonArray();
        message.arrays().forEach((name, array) -> headings.add(heading(name, array)));
        if (!headings.isEmpty()) {
            fields.add("arrays", headings);
        }
        out.write((fields + "\n").getBytes(StandardCharsets.UTF_8));
        for (Message.Array array : message.arrays().values()) {
            out.write(bytes(array));
        }
        out.flush();
    }

    synchronized void hangUp() {
        try {
            out.close();
        } catch (IOException e) {
            // The client has hung up first.
        }
    }

    private static JsonObject heading(String name, Message.Array array) {
        String type = array instanceof Message.Integers ? INTEGERS : array instanceof Message.Reals ? REALS : BYTES;
        JsonObject heading = new JsonObject();
        heading.addProperty("name", name);
        heading.addProperty("type", type);
        heading.addProperty("length", array.length());
        if (array instanceof Message.Integers integers) {
            integers.values().ifPresent(values -> heading.add("values", values));
        }
        return heading;
    }

    private static byte[] bytes(Message.Array array) {
        if (array instanceof Message.Integers integers) {
            ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(array.length(), Integer.BYTES));
            bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(integers.entries());
            return bytes.array();
        }
        if (array instanceof Message.Reals reals) {
            ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(array.length(), Double.BYTES));
            bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(reals.entries());
            return bytes.array();
        }
        return ((Message.Bytes) array).buffer().array();
    }
}
