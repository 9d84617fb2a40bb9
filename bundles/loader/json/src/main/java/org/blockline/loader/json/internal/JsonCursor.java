package org.blockline.loader.json.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.Optional;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.TokenGuard;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;

/** Streams the outer structure of a document, and gives each node or link in it as a small tree. */
final class JsonCursor {
    private static final String LINE_MARK = " at line ";

    private final TokenGuard guard;
    private final JsonReader json;
    private final String file;

    /** Reads a whole document. */
    @FunctionalInterface
    interface Document {
        Network read(JsonCursor json) throws IOException;
    }

    /** Reads or skips the value of one field. */
    @FunctionalInterface
    interface Field {
        void read(String name) throws IOException;
    }

    /** Takes one item of a list, or of an object that lists things under their ids. */
    @FunctionalInterface
    interface Item {
        void take(Optional<String> name, JsonElement item, long line);
    }

    private JsonCursor(Reader text, String file) {
        this.guard = new TokenGuard(text, file);
        this.json = new JsonReader(guard);
        this.file = file;
        // Python writes NaN, and examples for D3 leave names unquoted.
        json.setStrictness(Strictness.LENIENT);
        json.setNestingLimit(Limits.MAX_NESTING);
    }

    static Network read(Source source, Context context, Document document) throws IOException {
        try (Reader text = TextDecoding.unlimited(source, context)) {
            JsonCursor cursor = new JsonCursor(text, source.name());
            try {
                return document.read(cursor);
            } catch (EOFException | MalformedJsonException e) {
                throw cursor.malformed(e);
            } catch (JsonParseException e) {
                // Gson wraps even a lack of memory, which is no fault of the file.
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw cursor.malformed(Objects.requireNonNullElse(e.getCause(), e));
            }
        }
    }

    private InputException malformed(Throwable cause) throws IOException {
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof EOFException) {
            return fault("the file ends before all its brackets are closed. Is it cut off?");
        } else if (cause instanceof IOException unreadable && !(cause instanceof MalformedJsonException)) {
            throw unreadable;
        } else if (message.startsWith("Nesting limit")) {
            Limits.checkNesting(Integer.MAX_VALUE, file, line());
        }
        return fault("the JSON is cut off or not well-formed ("
                + message.replaceFirst("(?s)" + LINE_MARK + ".*", "").replaceAll("\\p{Cntrl}", " ")
                + "). Correct it, or export the file again.");
    }

    /** Gson tells its line only in words. */
    long line() {
        String place = json.toString();
        int start = place.indexOf(LINE_MARK) + LINE_MARK.length();
        return Long.parseLong(place, start, place.indexOf(' ', start), 10);
    }

    InputException fault(String message) {
        return fault(line(), message);
    }

    InputException fault(long line, String message) {
        return InputException.at(file, line, message);
    }

    boolean atObject() throws IOException {
        return json.peek() == JsonToken.BEGIN_OBJECT;
    }

    boolean atList() throws IOException {
        return json.peek() == JsonToken.BEGIN_ARRAY;
    }

    void fields(Field field) throws IOException {
        if (!atObject()) {
            throw fault("expected an object in { }. If this is no network in JSON, name its format with --format.");
        }
        json.beginObject();
        while (json.hasNext()) {
            field.read(json.nextName());
        }
        json.endObject();
    }

    /** Passes on each item of a list or object. Any other value has none. */
    void items(Item item) throws IOException {
        if (atObject()) {
            fields(name -> next(Optional.of(name), item));
        } else if (atList()) {
            json.beginArray();
            while (json.hasNext()) {
                next(Optional.empty(), item);
            }
            json.endArray();
        } else {
            value();
        }
    }

    /** Reads the first item of a list by itself, and tells whether more follow. Those are skipped. */
    boolean first(Field field) throws IOException {
        json.beginArray();
        if (json.hasNext()) {
            field.read("");
        }
        boolean more = json.hasNext();
        while (json.hasNext()) {
            skip();
        }
        json.endArray();
        return more;
    }

    private void next(Optional<String> name, Item item) throws IOException {
        requireValue();
        long line = line();
        guard.reached(line);
        JsonElement value = value();
        if (!value.isJsonNull()) {
            item.take(name, value, line);
        }
    }

    JsonElement value() throws IOException {
        requireValue();
        return JsonParser.parseReader(json);
    }

    /** Moves to the start of the next value. Gson's tree parser would take the end of a cut-off file for a null. */
    private void requireValue() throws IOException {
        if (json.peek() == JsonToken.END_DOCUMENT) {
            throw new EOFException();
        }
    }

    /** Skips a value of any size. */
    void skip() throws IOException {
        if (atObject()) {
            fields(name -> skip());
        } else {
            items((name, item, line) -> {});
        }
    }

    void requireEnd() throws IOException {
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw fault("the text goes on after the JSON has ended. Give one network as one object.");
        }
    }
}
