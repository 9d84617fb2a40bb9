package org.blockline.optimizer.annealing.internal;

import java.util.BitSet;
import org.blockline.model.Workers;
import org.blockline.support.order.Links;
import org.blockline.support.order.Work;

/** A first order that has no folds in it, which annealing would be slow to undo on a long, thin graph. */
final class BreadthFirst {
    private BreadthFirst() {}

    /** The nodes by their distance from one that lies far out. */
    static int[] order(Links links, Workers workers) {
        return from(links, from(links, 0, workers)[links.nodeCount() - 1], workers);
    }

    private static int[] from(Links links, int root, Workers workers) {
        int[] order = new int[links.nodeCount()];
        BitSet seen = new BitSet(order.length);
        int tail = 0;
        order[tail++] = root;
        seen.set(root);
        int unseen = 0;
        for (int head = 0; head < order.length; head++) {
            Work.checkNowAndThen(head, workers);
            if (head == tail) {
                unseen = seen.nextClearBit(unseen);
                seen.set(unseen);
                order[tail++] = unseen;
            }
            for (int slot = links.start(order[head]); slot < links.end(order[head]); slot++) {
                if (!seen.get(links.neighbour(slot))) {
                    seen.set(links.neighbour(slot));
                    order[tail++] = links.neighbour(slot);
                }
            }
        }
        return order;
    }
}
