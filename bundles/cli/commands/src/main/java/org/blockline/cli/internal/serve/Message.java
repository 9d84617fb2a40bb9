package org.blockline.cli.internal.serve;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockline.model.InputException;

/** A request or a reply: fields of JSON, and named arrays that travel as bytes. */
public record Message(JsonObject fields, Map<String, Array> arrays) {
    private static final Gson GSON = new Gson();

    /** An array of one of the types that the protocol knows. It is wrapped, and not copied. */
    public sealed interface Array {
        Buffer buffer();

        default int length() {
            return buffer().capacity();
        }
    }

    /** Whole numbers; or, if there are {@code values}, the places in that list of what the entries stand for. */
    public record Integers(IntBuffer buffer, Optional<JsonArray> values) implements Array {
        /** No value, as R has it. */
        static final int MISSING = Integer.MIN_VALUE;

        public Integers(int[] entries) {
            this(IntBuffer.wrap(entries), Optional.empty());
        }

        public int[] entries() {
            return buffer.array();
        }
    }

    /** NaN is no value. */
    record Reals(DoubleBuffer buffer) implements Array {
        double[] entries() {
            return buffer.array();
        }
    }

    /** What a file would hold. */
    public record Bytes(ByteBuffer buffer) implements Array {}

    public Message() {
        this(new JsonObject(), new LinkedHashMap<>());
    }

    /** Sets a field to text, a number, or lists and maps of them. JSON has no NaN, so that is left out. */
    public Message with(String name, Object value) {
        if (!(value instanceof Double real) || Double.isFinite(real)) {
            fields.add(name, GSON.toJsonTree(value));
        }
        return this;
    }

    public Message withArray(String name, Array array) {
        arrays.put(name, array);
        return this;
    }

    public boolean has(String name) {
        return fields.has(name) && !fields.get(name).isJsonNull();
    }

    public String text(String name) {
        if (!has(name) || !fields.get(name).isJsonPrimitive()) {
            throw new InputException("The request needs the field " + name + ", with one value.");
        }
        return fields.get(name).getAsString();
    }

    /** The entries of a list, or none if the field is absent. */
    public List<String> texts(String name) {
        return has(name) ? texts(name, fields.get(name)) : List.of();
    }

    /** One value counts as a list of one, since R does not tell them apart. */
    static List<String> texts(String name, JsonElement value) {
        List<JsonElement> entries = value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
        if (!entries.stream().allMatch(JsonElement::isJsonPrimitive)) {
            throw new InputException(name + " must be text, a number, or a list of them.");
        }
        return entries.stream().map(JsonElement::getAsString).toList();
    }

    /** The values of each flag in the field {@code flags}, by its name. */
    public Map<String, List<String>> flags() {
        Map<String, List<String>> flags = new LinkedHashMap<>();
        if (has("flags")) {
            if (!fields.get("flags").isJsonObject()) {
                throw new InputException("The field flags must be an object, such as {\"seed\": 2}.");
            }
            fields.getAsJsonObject("flags").asMap().forEach((name, value) -> flags.put(name, texts(name, value)));
        }
        return flags;
    }

    <A extends Array> A array(String name, Class<A> type) {
        Array array = arrays.get(name);
        if (!type.isInstance(array)) {
            throw new InputException("The request needs the array " + name + ", of the type "
                    + (type == Reals.class ? Wire.REALS : Wire.INTEGERS) + ".");
        }
        return type.cast(array);
    }
}
