package org.blockline.result;

import java.util.List;

/** Communities over time. A community keeps its id, a number from 1, for as long as it lasts. */
public record Tracking(List<Window> windows, List<Event> events, List<Flow> flows, List<String> warnings)
        implements Result {
    /**
     * One window or snapshot, with only the nodes that appear in it.
     *
     * @param label its span of time, or its file
     * @param detection it has every node and figure. So that memory need not hold all windows' links, the network and
     *     graph of a large window have only an even sample of them, enough for a picture
     * @param ids the lasting id of each of the detection's communities
     * @param links the number of all the window's links
     * @param records the number of all its link records
     */
    public record Window(String label, Detection detection, List<Integer> ids, int links, int records) {
        /** A window whose detection has all its links. */
        public Window(String label, Detection detection, List<Integer> ids) {
            this(
                    label,
                    detection,
                    ids,
                    detection.graph().linkCount(),
                    detection.network().recordCount());
        }
    }

    /** What can happen to communities between two windows. */
    public enum Change {
        BIRTH,
        DEATH,
        MERGE,
        SPLIT
    }

    /**
     * A change that first shows in a window, counted from 0.
     *
     * @param from the ids concerned in the window before
     * @param to the ids concerned in this window
     */
    public record Event(int window, Change type, List<Integer> from, List<Integer> to) {}

    /** The number of nodes that were in community {@code from} in the window before, and are in {@code to} now. */
    public record Flow(int window, int from, int to, int nodes) {}
}
