package org.blockline.cli.internal.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blockline.model.InputException;
import org.blockline.support.words.Wording;

/** The parsed words of one command. A value that does not fit is refused with an {@link InputException}. */
public final class Arguments {
    private final List<String> operands;
    private final Map<Flag, List<String>> values;

    Arguments(List<String> operands, Map<Flag, List<String>> values) {
        this.operands = operands;
        this.values = values;
    }

    /**
     * Parses the words after a command's name. A plain line, in which every dash starts a flag's exact name, is taken
     * as it stands: Java 17 cannot archive picocli's classes, and loading them slows every start.
     */
    public static Arguments parse(String command, Syntax syntax, List<String> words) {
        Arguments plain = new Arguments(new ArrayList<>(), new EnumMap<>(Flag.class));
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            if (!plain.take(rest, syntax)) {
                return Parser.parse(command, syntax, words);
            }
        }
        return plain;
    }

    /** The arguments of a program's call, which names flags without dashes. A switch is true or false. */
    public static Arguments named(
            String command, List<Flag> known, List<String> operands, Map<String, List<String>> given) {
        Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
        given.forEach((name, texts) -> {
            Flag flag = known.stream()
                    .filter(one -> one.key().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(command + " has no flag " + Wording.quoted(name) + "."
                            + Spelling.hint(
                                    "--" + name, known.stream().map(Flag::word).toList())));
            if (flag.takesValue()) {
                values.put(flag, texts.isEmpty() ? List.of("") : texts);
            } else if (texts.equals(List.of("true"))) {
                values.put(flag, List.of());
            } else if (!texts.equals(List.of("false"))) {
                throw new InputException(Wording.quoted(name) + " is a switch, and takes only true or false.");
            }
        });
        return new Arguments(operands, values);
    }

    /** Takes the next operand, or the next flag with its value, and says whether it was plain. */
    private boolean take(Iterator<String> rest, Syntax syntax) {
        String word = rest.next();
        if (!word.startsWith("-")) {
            operands.add(word);
            return true;
        }
        for (Flag flag : syntax.flags()) {
            if (List.of(flag.names()).contains(word)) {
                List<String> given = new ArrayList<>(all(flag));
                values.put(flag, given);
                if (flag.takesValue()) {
                    String value = rest.hasNext() ? rest.next() : "--";
                    given.add(value);
                    return !value.startsWith("-") || value.equals("-");
                }
                return true;
            }
        }
        return false;
    }

    /** The words that are no flags. */
    public List<String> operands() {
        return operands;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** The values of a repeatable flag. */
    public List<String> all(Flag flag) {
        return values.getOrDefault(flag, List.of());
    }

    public Optional<String> text(Flag flag) {
        List<String> given = all(flag);
        for (String value : given) {
            if (!value.equals(given.get(0))) {
                throw new InputException(
                        flag.word() + " is given twice, as " + given.get(0) + " and " + value + ". Keep one.");
            }
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    /** The value of a flag that counts something, from 1. */
    public int count(Flag flag, int otherwise) {
        return (int) whole(flag, 1, Integer.MAX_VALUE, otherwise);
    }

    public long whole(Flag flag, long min, long max, long otherwise) {
        Optional<String> text = text(flag);
        if (text.isEmpty()) {
            return otherwise;
        }
        String refusal = flag.word() + " takes a whole number" + (min < 0 ? "" : " from " + min + " to " + max)
                + ", not '" + text.get() + "'.";
        try {
            long value = Long.parseLong(text.get());
            if (value < min || value > max) {
                throw new InputException(refusal);
            }
            return value;
        } catch (NumberFormatException e) {
            throw new InputException(refusal, e);
        }
    }

    /** The value of a flag that takes one of a few words, in lower case. */
    public String choice(Flag flag, String... words) {
        String given = text(flag).orElseThrow();
        String word = given.toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw new InputException(
                    flag.word() + " takes " + Wording.series(List.of(words), "or") + ", not '" + given + "'.");
        }
        return word;
    }

    public void refuseTogether(Flag one, Flag other) {
        if (has(one) && has(other)) {
            throw new InputException(one.word() + " and " + other.word() + " contradict each other. Keep one.");
        }
    }

    /** The same arguments with other values for one flag. */
    public Arguments with(Flag flag, List<String> given) {
        Map<Flag, List<String>> changed = new EnumMap<>(values);
        changed.put(flag, given);
        return new Arguments(operands, changed);
    }

    /** The words that decide the result. The others are left out so that equal runs give equal bytes. */
    public List<String> decisiveWords() {
        List<String> words = new ArrayList<>(operands);
        for (Map.Entry<Flag, List<String>> entry : values.entrySet()) {
            Flag flag = entry.getKey();
            if (Syntax.OUTPUT_WITH_TIES.flags().contains(flag)
                    || Syntax.RUNNING.flags().contains(flag)) {
                continue;
            }
            if (!flag.takesValue()) {
                words.add(flag.word());
            }
            for (String value : entry.getValue()) {
                words.add(flag.word());
                words.add(value);
            }
        }
        return words;
    }
}
