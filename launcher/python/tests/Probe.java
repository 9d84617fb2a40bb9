package probe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.partitioner.Partitioner;
import org.blockline.stage.Context;

/** Cuts the nodes into equal runs. Its id says what it does first, and its jar's properties how many runs there are. */
public final class Probe implements Partitioner {
    private Map<String, Object> properties = Map.of();

    public void activate(Map<String, Object> given) {
        properties = given;
    }

    @Override
    public String id() {
        return (String) properties.get("id");
    }

    @Override
    public String description() {
        return "For tests.";
    }

    @Override
    public Communities partition(Graph graph, Context context) {
        Path signals = Path.of((String) properties.get("signals"));
        switch (id()) {
            case "crashing" -> Runtime.getRuntime().halt(7);
            case "throwing" -> throw new IllegalStateException("out of order");
            case "talking" -> System.out.println("chatter");
            case "waiting", "deaf" -> {
                signals.resolve("begun").toFile().mkdir();
                while (!Files.exists(signals.resolve("go"))) {
                    if (id().equals("waiting")) {
                        context.checkCancelled();
                    }
                    LockSupport.parkNanos(5_000_000);
                }
            }
            default -> {}
        }
        int runs = Integer.parseInt((String) properties.get("runs"));
        int nodes = graph.nodeCount();
        return Communities.of(Partition.fromLabels(
                IntStream.range(0, nodes).map(node -> node * runs / nodes).toArray()));
    }
}
