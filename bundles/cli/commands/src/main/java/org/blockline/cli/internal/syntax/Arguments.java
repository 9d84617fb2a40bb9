package org.blockline.cli.internal.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The parsed words of one command. A value that does not fit is refused with an {@link InputException}. */
public final class Arguments {
    private final List<String> operands;
    private final Map<Flag, List<String>> values;

    private Arguments(List<String> operands, Map<Flag, List<String>> values) {
        this.operands = operands;
        this.values = values;
    }

    /** Parses with a model of this command alone, built without annotations: scanning them slows every start. */
    public static Arguments parse(String command, Syntax syntax, List<String> words) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).posixClusteredShortOptionsAllowed(false);
        PositionalParamSpec operands =
                PositionalParamSpec.builder().index("0..*").type(String[].class).build();
        spec.addPositional(operands);
        for (Flag flag : syntax.flags()) {
            spec.addOption(Syntax.option(flag).build());
        }
        try {
            ParseResult parsed = new CommandLine(spec).parseArgs(words.toArray(new String[0]));
            Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
            for (Flag flag : syntax.flags()) {
                OptionSpec option = parsed.matchedOption(flag.word());
                if (option != null) {
                    values.put(flag, flag.takesValue() ? option.originalStringValues() : List.of());
                }
            }
            return new Arguments(operands.originalStringValues(), values);
        } catch (ParameterException e) {
            throw new InputException(explain(e, command, syntax) + " See blockline " + command + " --help.", e);
        }
    }

    private static String explain(ParameterException fault, String command, Syntax syntax) {
        if (fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
            List<String> known = syntax.flags().stream().map(Flag::word).toList();
            return command + " has no flag " + word + "." + Spelling.hint(word, known);
        }
        if (fault instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return option.longestName() + " needs a value: " + option.paramLabel() + ".";
        }
        return fault.getMessage() + ".";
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
                    flag.word() + " takes " + Text.series(List.of(words), "or") + ", not '" + given + "'.");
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
            if (Syntax.OUTPUT.flags().contains(flag) || Syntax.RUNNING.flags().contains(flag)) {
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
