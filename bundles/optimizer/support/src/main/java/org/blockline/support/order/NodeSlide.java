package org.blockline.support.order;

import java.util.SplittableRandom;

/** The insertion move: one node slides past its neighbours in the order, at a constant cost for each. */
final class NodeSlide extends Slide {
    NodeSlide(Line line, int reach, SplittableRandom random) {
        super(line, reach, random);
    }

    void move(int node, double newTemperature) {
        Links links = line.links;
        int from = line.positionOf[node];
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            line.pull[line.positionOf[links.neighbour(slot)]] = links.weight(slot);
        }
        begin(from, line.size[from], newTemperature);
        scan(from, 1, Math.min(reach, line.nodeAt.length - 1 - from));
        scan(from, -1, Math.min(reach, from));
        if (bestPosition != from) {
            insert(node, from, bestPosition);
        }
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            line.pull[line.positionOf[links.neighbour(slot)]] = 0;
        }
        work += Work.PER_MOVE + links.degree(node) + Math.abs(bestPosition - from);
    }

    private void scan(int from, int direction, int steps) {
        double[] pull = line.pull;
        double[] size = line.size;
        double[] balance = line.balance;
        double own = size[from];
        double behind = direction * balance[from];
        double change = 0;
        int step = 0;
        while (step < steps && change <= barrier) {
            step++;
            int position = from + direction * step;
            double weight = pull[position];
            change += size[position] * (behind + weight) + own * (weight - direction * balance[position]);
            behind += 2 * weight;
            double score = change + temperature * noise(noiseShift + position);
            if (score < bestScore) {
                bestScore = score;
                bestChange = change;
                bestPosition = position;
            }
        }
        work += step;
    }

    private void insert(int node, int from, int to) {
        int direction = Integer.signum(to - from);
        double size = line.size[from];
        double balance = line.balance[from];
        balance += line.pass(from + direction, to, -direction);
        line.nodeAt[to] = node;
        line.positionOf[node] = to;
        line.size[to] = size;
        line.balance[to] = balance;
        line.cost += bestChange;
    }
}
