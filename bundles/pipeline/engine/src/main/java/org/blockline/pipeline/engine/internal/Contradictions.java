package org.blockline.pipeline.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.blockline.model.InputException;
import org.blockline.pipeline.Request;

/** The options of a request that cannot be carried out together. They go by the names of their flags. */
final class Contradictions {
    private Contradictions() {}

    /** Refuses the first contradiction, with its reason. */
    static void refuse(Request request, boolean partitioner) {
        Set<String> given = given(request);
        if (given.contains("--within") && !given.contains("--initial")) {
            throw new InputException("--within needs --initial, with the result whose community it is to split.");
        }
        refuse(given, "--within", "the other communities must keep their nodes", "--fixed", "--min-size");
        refuse(
                given,
                "--communities",
                "each decides how many communities there are",
                "--level",
                "--initial",
                "--fixed",
                "--min-size");
        refuse(
                given,
                "--level",
                "the communities are those that you give, not a level that was found",
                "--initial",
                "--fixed");
        refuse(given, "--consensus", "its runs choose their communities freely", "--level", "--initial", "--fixed");
        given.remove("--level");
        if (partitioner && !given.isEmpty()) {
            throw new InputException(
                    given.iterator().next()
                            + " cannot be used with a partitioner, whose answer is reported untouched. Use its own settings, which the command blockline services lists.");
        }
    }

    private static void refuse(Set<String> given, String option, String reason, String... others) {
        for (String other : others) {
            if (given.contains(option) && given.contains(other)) {
                throw new InputException(
                        option + " and " + other + " contradict each other: " + reason + ". Keep one.");
            }
        }
    }

    private static Set<String> given(Request request) {
        Map<String, Boolean> options = new TreeMap<>(Map.of(
                "--communities", request.communities().isPresent(),
                "--level", request.level().isPresent(),
                "--initial", request.initial().isPresent(),
                "--fixed", request.fixed().isPresent(),
                "--within", request.within().isPresent(),
                "--min-size", request.minSize().isPresent(),
                "--consensus", request.consensus().isPresent()));
        options.values().removeAll(List.of(false));
        return options.keySet();
    }
}
