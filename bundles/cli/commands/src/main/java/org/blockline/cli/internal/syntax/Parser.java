package org.blockline.cli.internal.syntax;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.blockline.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses with picocli, on a model of the one command in use that is built without annotations. */
final class Parser {
    private Parser() {}

    static Arguments parse(String command, Syntax syntax, List<String> words) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).posixClusteredShortOptionsAllowed(false);
        PositionalParamSpec operands =
                PositionalParamSpec.builder().index("0..*").type(String[].class).build();
        spec.addPositional(operands);
        for (Flag flag : syntax.flags()) {
            OptionSpec.Builder option = OptionSpec.builder(flag.names());
            if (flag.takesValue()) {
                option.type(String.class).paramLabel(flag.label()).arity(flag.needsValue() ? "1" : "0..1");
            } else {
                option.arity("0");
            }
            spec.addOption(option.build());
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
}
