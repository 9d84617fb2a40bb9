package org.blockline.cli.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;

/**
 * What one command accepts, and what its help says.
 *
 * @param operands the words after the name in the usage line
 * @param description the paragraphs of its help
 * @param kinds the kinds of installed stage that its help lists
 */
public record Syntax(String operands, List<String> description, List<Section> sections, List<String> kinds) {
    public static final Section READING = new Section("Reading the file", EnumSet.range(Flag.FORMAT, Flag.SHEET));
    public static final Section NETWORK =
            new Section("The kind of network", EnumSet.range(Flag.DIRECTED, Flag.TRANSFORMS));
    public static final Section METHOD = new Section("The method", EnumSet.range(Flag.PRESET, Flag.SEED));
    public static final Section OUTPUT = Section.of("The result", Flag.OUTPUT, Flag.JSON);
    public static final Section OUTPUT_WITH_TIES = new Section(OUTPUT.heading(), EnumSet.range(Flag.OUTPUT, Flag.JSON));
    public static final Section STEERING = new Section("Steering", EnumSet.range(Flag.INITIAL, Flag.CONSENSUS));
    public static final Section RUNNING = new Section("Running", EnumSet.range(Flag.THREADS, Flag.HELP));

    /** The kinds of stage that a detection runs. */
    public static final List<String> STAGES = List.of(
            "preset",
            "transform",
            "objective",
            "optimizer",
            "filter",
            "blocks",
            "extractor",
            "refiner",
            "criterion",
            "judge",
            "partitioner");

    /** Flags under one heading of the help. */
    public record Section(String heading, Collection<Flag> flags) {
        public static Section of(String heading, Flag... flags) {
            return new Section(heading, List.of(flags));
        }
    }

    public List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        for (Section section : sections) {
            flags.addAll(section.flags());
        }
        return flags;
    }
}
