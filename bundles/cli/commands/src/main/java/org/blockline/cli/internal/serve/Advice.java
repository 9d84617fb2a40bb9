package org.blockline.cli.internal.serve;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.pipeline.ServiceInfo;

/** Cuts the flags out of a sentence, so that each client can spell them in its own language. Plug-ins' too. */
public final class Advice {
    /** Quoted text is the user's own, and is matched only to be passed over. */
    private static final Pattern QUOTED_OR_FLAG = Pattern.compile(
            "(?<!\\w)'[^'\\n]*'(?!\\w)|\"[^\"\\n]*\"|“[^”\\n]*”|(?<![^\\s(])(?<flag>--[a-z]+(?:-[a-z]+)*)(?![\\w=-]|\\.\\w)");

    /** A quoted name, or a word without the punctuation after it. */
    private static final Pattern NEXT_WORD =
            Pattern.compile("\\s(?:['\"“](?<quoted>[^'\"”\\n]*)['\"”]|(?<word>\\w\\S*?)(?=[.,;:)]*(?:\\s|$)))");

    /** What no word of a sentence looks like: a number, a setting, or a stand-in such as FILE. */
    private static final Pattern NO_PROSE = Pattern.compile(".*[0-9=].*|[A-Z]+");

    private final Supplier<List<ServiceInfo>> installed;

    public Advice(Supplier<List<ServiceInfo>> installed) {
        this.installed = installed;
    }

    /** The sentence as a list of texts and flags. A flag has its name, and any value that the sentence gives it. */
    public JsonArray parts(String sentence) {
        JsonArray parts = new JsonArray();
        int done = 0;
        Matcher found = QUOTED_OR_FLAG.matcher(sentence);
        while (found.find()) {
            Optional<Flag> flag = Arrays.stream(Flag.values())
                    .filter(known -> known.word().equals(found.group("flag")))
                    .findFirst();
            if (flag.isEmpty() || found.start() < done) {
                continue;
            }
            JsonObject part = new JsonObject();
            part.addProperty("flag", flag.get().key());
            parts.add(sentence.substring(done, found.start()));
            parts.add(part);
            done = found.end();
            Matcher next = NEXT_WORD.matcher(sentence).region(done, sentence.length());
            if (!flag.get().takesValue()) {
                part.addProperty("value", true);
            } else if (next.lookingAt() && (next.group("quoted") != null || isValue(flag.get(), next.group("word")))) {
                part.addProperty("value", next.group(next.group("word") == null ? "quoted" : "word"));
                done = next.end();
            }
        }
        parts.add(sentence.substring(done));
        return parts;
    }

    private boolean isValue(Flag flag, String word) {
        if (NO_PROSE.matcher(word).matches()
                || flag.choices().contains(word)
                || (flag.takesId() && word.equals("none"))) {
            return true;
        }
        String kind = flag == Flag.FORMAT ? "loader" : flag.key();
        return flag.takesId()
                && installed.get().stream().anyMatch(stage -> stage.id().equals(word) && kind.startsWith(stage.kind()));
    }
}
