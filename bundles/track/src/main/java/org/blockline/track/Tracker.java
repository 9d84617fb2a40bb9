package org.blockline.track;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.pipeline.Monitor;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Tracking;

/** Detects the communities of one window after another, each from the order before it, and follows them. Used once. */
public final class Tracker {
    private final Function<Network, Inspection> preparation;
    private final Stages stages;
    private final Monitor monitor;
    private final Workers workers;
    private final List<Tracking.Window> windows = new ArrayList<>();
    private final List<Tracking.Event> events = new ArrayList<>();
    private final List<Tracking.Flow> flows = new ArrayList<>();
    private final WindowWarnings warnings = new WindowWarnings();
    private int lastId;

    /** The job's stages, run on one window. */
    @FunctionalInterface
    public interface Stages {
        Detection detect(Inspection window, Optional<Ordering> start, Monitor monitor);
    }

    /** Preparation is a step of its own because it may number the nodes anew, and the start must follow that. */
    public Tracker(Function<Network, Inspection> preparation, Stages stages, Monitor monitor, Workers workers) {
        this.preparation = preparation;
        this.stages = stages;
        this.monitor = monitor;
        this.workers = workers;
    }

    /**
     * Takes the networks one at a time. Their names label the windows.
     *
     * @param notes what was assumed in making them
     */
    public Tracking track(Iterable<Network> networks, List<String> notes) {
        int total = networks instanceof Collection<Network> all ? all.size() : 0;
        for (Iterator<Network> next = networks.iterator(); next.hasNext(); ) {
            workers.checkCancelled();
            add(next.next(), new WindowMonitor(monitor, windows.size(), total));
        }
        if (windows.isEmpty()) {
            throw new InputException("There are no snapshots to track. Give two or more.");
        }
        List<String> said = Stream.concat(notes.stream(), warnings.all().stream())
                .distinct()
                .toList();
        return new Tracking(List.copyOf(windows), List.copyOf(events), List.copyOf(flows), said);
    }

    private void add(Network network, Monitor windowMonitor) {
        Inspection input = preparation.apply(network);
        Detection detection;
        List<Integer> ids;
        if (windows.isEmpty()) {
            detection = detect(input, Optional.empty(), windowMonitor);
            lastId = detection.count();
            ids = IntStream.rangeClosed(1, lastId).boxed().toList();
        } else {
            Tracking.Window last = windows.get(windows.size() - 1);
            Detection before = last.detection();
            int[] formerNodes = Continuity.formerNodes(before.network(), input.network());
            detection = detect(
                    input,
                    Continuity.start(before.arrangement().ordering(), input.graph(), formerNodes),
                    windowMonitor);
            Succession succession = new Succession(
                    windows.size(),
                    before.communities().partition(),
                    last.ids(),
                    detection.communities().partition(),
                    formerNodes,
                    () -> ++lastId);
            ids = succession.ids();
            events.addAll(succession.events());
            flows.addAll(succession.flows());
        }
        warnings.add(network.name(), detection.warnings());
        windows.add(new Tracking.Window(
                network.name(),
                Excerpts.light(detection, workers),
                ids,
                input.graph().linkCount(),
                input.network().recordCount()));
    }

    private Detection detect(Inspection input, Optional<Ordering> start, Monitor windowMonitor) {
        try {
            return stages.detect(input, start, windowMonitor);
        } catch (InputException e) {
            throw new InputException("In " + input.network().name() + ": " + e.getMessage(), e);
        }
    }

    /** Reports the share of the windows that are done, if their number is known. */
    private record WindowMonitor(Monitor whole, int index, int total) implements Monitor {
        @Override
        public void progress(String stage, double share) {
            whole.progress(
                    "window " + (index + 1) + (total > 0 ? " of " + total : "") + ": " + stage,
                    total > 0 ? (double) index / total : share);
        }

        @Override
        public boolean cancelled() {
            return whole.cancelled();
        }
    }
}
