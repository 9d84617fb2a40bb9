package org.blockline.support.order;

/** An order and a proposed change to it, which is then kept or undone. */
final class Trial {
    /** The order with the change. */
    final int[] nodeAt;

    final int[] positionOf;

    /** The positions without the change. */
    final int[] formerPositionOf;

    /** The nodes that the change has moved. */
    final int[] moved;

    int movedCount;

    Trial(int[] order) {
        this.nodeAt = order.clone();
        this.positionOf = Orders.inverse(order);
        this.formerPositionOf = positionOf.clone();
        this.moved = new int[order.length];
    }

    void swap(int first, int second) {
        int node = nodeAt[first];
        nodeAt[first] = nodeAt[second];
        nodeAt[second] = node;
        note(first, first + 1);
        note(second, second + 1);
    }

    /** Reverses the positions {@code from} to {@code to - 1}. */
    void reverse(int from, int to) {
        Orders.reverse(nodeAt, from, to);
        note(from, to);
    }

    /** Lets the runs before and from {@code middle} change places. */
    void exchange(int from, int middle, int to) {
        Orders.reverse(nodeAt, from, middle);
        Orders.reverse(nodeAt, middle, to);
        reverse(from, to);
    }

    private void note(int from, int to) {
        for (int position = from; position < to; position++) {
            positionOf[nodeAt[position]] = position;
            moved[movedCount++] = nodeAt[position];
        }
    }

    void keep() {
        while (movedCount > 0) {
            int node = moved[--movedCount];
            formerPositionOf[node] = positionOf[node];
        }
    }

    void undo() {
        while (movedCount > 0) {
            int node = moved[--movedCount];
            positionOf[node] = formerPositionOf[node];
            nodeAt[positionOf[node]] = node;
        }
    }
}
