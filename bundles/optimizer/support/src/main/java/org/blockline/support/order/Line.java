package org.blockline.support.order;

import org.blockline.model.Workers;

/**
 * Nodes side by side, under the linear arrangement cost. Each position keeps its node's <em>balance</em>, the weight of
 * its links to the left less that to the right, from which the cost of passing it follows in constant time. The arrays
 * are by position, so that a slide reads them in sequence.
 */
final class Line {
    final Links links;
    final int[] nodeAt;
    final int[] positionOf;
    final double[] balance;
    final double[] size;

    /** The weight between each position and whatever is sliding; zero between slides. */
    final double[] pull;

    /** The mean weight of a node's links. */
    final double meanStrength;

    double cost;

    Line(Links links, int[] order, Workers workers) {
        this.links = links;
        this.nodeAt = order.clone();
        this.positionOf = Orders.inverse(order);
        this.balance = new double[order.length];
        this.size = new double[order.length];
        this.pull = new double[order.length];
        double strengths = 0;
        for (int node = 0; node < order.length; node++) {
            Work.checkNowAndThen(node, workers);
            refresh(positionOf[node]);
            strengths += links.strength(node);
        }
        this.meanStrength = strengths / order.length;
        double filled = 0;
        for (int position = 0; position < order.length; position++) {
            cost += balance[position] * (filled + size[position] / 2);
            filled += size[position];
        }
    }

    /** Works out a position's size and balance from its node. */
    void refresh(int position) {
        int node = nodeAt[position];
        double sum = 0;
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            sum += links.weight(slot) * Integer.signum(position - positionOf[links.neighbour(slot)]);
        }
        balance[position] = sum;
        size[position] = links.size(node);
    }

    /**
     * Lets the sliding nodes pass the positions {@code first} to {@code last}, whose nodes move by {@code shift} into the
     * room that they leave.
     *
     * @return the change in the balance of the sliding nodes
     */
    double pass(int first, int last, int shift) {
        int direction = shift < 0 ? 1 : -1;
        double change = 0;
        for (int position = first; position != last + direction; position += direction) {
            double turned = 2 * direction * pull[position];
            int node = nodeAt[position];
            pull[position] = 0;
            nodeAt[position + shift] = node;
            positionOf[node] = position + shift;
            size[position + shift] = size[position];
            balance[position + shift] = balance[position] - turned;
            change += turned;
        }
        return change;
    }
}
