package org.blockline.result;

import java.util.List;
import java.util.Map;
import org.blockline.stage.Effort;

/**
 * How a result was made. It holds nothing that depends on the machine, so equal runs give equal bytes.
 *
 * @param steps the stages in the order in which they ran
 * @param command the words of the command that repeats the run, or none if it was not started by one
 */
public record Recipe(String version, String preset, long seed, Effort effort, List<Step> steps, List<String> command) {
    /**
     * One stage of a run.
     *
     * @param kind the kind of stage, as the list of services names it
     * @param settings the values in effect by name, each a number, a Boolean or a string
     * @param chosen the names of the settings that were left to {@code auto}
     */
    public record Step(String kind, String id, Map<String, Object> settings, List<String> chosen) {}
}
