package org.blockline.pipeline;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.result.Review;
import org.blockline.result.Tracking;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A {@link Request} bound to the services that were there when it began. Use it from one thread.
 *
 * <p>Every method throws {@link org.blockline.model.InputException} for bad input, {@link StageException} for a faulty
 * stage, and {@link java.util.concurrent.CancellationException} if cancelled or interrupted.
 */
@ProviderType
public interface Job {
    /** Reads a file, gzipped or not, in the format that its suffix and content show. */
    Network read(Path file);

    /** Reads a stream to its end, such as standard input. The name is for messages, and may carry a suffix. */
    Network read(String name, InputStream content);

    /** The network with the labels, attributes and further nodes of a node table. */
    Network addNodes(Network network, Path nodeTable);

    /** Runs a generator. Its parameters are its settings. */
    Network generate(String generator);

    /** Describes a network, even one whose weights the other methods refuse. */
    Inspection inspect(Network network);

    /** The optimizer's own ordering. */
    Arrangement order(Network network);

    /** Finds how many communities the network has, which they are, and why. */
    Detection detect(Network network);

    /** The figures of a partition, given as the name of a node attribute or the path of a file. */
    Assessment score(Network network, String partition);

    /** Like {@link #score}, with the evidence, the ordered matrix and all else that {@link #detect} says of its own. */
    Review review(Network network, String partition);

    /** The same, for a partition of the network's nodes that is in memory. It may leave nodes out. */
    Review review(Network network, Groups partition);

    /**
     * Follows communities through windows of time. The links have their times in the attribute {@code time}.
     *
     * @param window a number, or for dates a span such as {@code 90m}, {@code 7d} or {@code 1mo}
     * @param step from the start of one window to that of the next, in the same form
     */
    Tracking track(Network network, String window, String step);

    /** Follows communities through snapshots, which are read one at a time. Nodes are matched by id. */
    Tracking track(Iterable<Network> snapshots);

    /** Refuses a file that {@link #write(Result, Path)} could not write. Call it before the long work. */
    void checkOutput(Class<? extends Result> type, Path file);

    /** Writes a file whole or not at all, in the format of its suffix, and never over a file that this job read. */
    void write(Result result, Path file);

    /** Writes with the exporter of this id, and leaves the stream open. */
    void write(Result result, String exporter, OutputStream out);

    /** What exporters had to say about the files that this job wrote. */
    List<String> outputNotes();
}
