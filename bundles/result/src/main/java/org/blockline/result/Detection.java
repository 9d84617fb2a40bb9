package org.blockline.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Partition;

/**
 * How many communities a network has, which they are, and why.
 *
 * @param arrangement the final ordering, along which the communities are numbered. Each is one run of it, except
 *     under the paper's preset, which keeps the optimizer's own ordering
 * @param communities a node without links is in none
 * @param levels nested partitions from coarse to fine, of which the answer is one
 */
public record Detection(
        Arrangement arrangement,
        Communities communities,
        Certainty certainty,
        Evidence evidence,
        Quality quality,
        List<Partition> levels,
        Explanation explanation)
        implements Result {

    /** The network whose nodes the communities number. */
    public Network network() {
        return arrangement.input().network();
    }

    /** The graph of that network, with the same node numbers. */
    public Graph graph() {
        return arrangement.input().graph();
    }

    /** All else that is known about the answer, such as its {@link Provenance}. */
    public Findings findings() {
        return certainty instanceof Findings all ? all : Findings.NONE.with(Certainty.class, certainty);
    }

    /**
     * The home community of the node with this id. Prefer it to a node's number, which holds only in {@link #network}:
     * that may be a part of the network that was given. Nothing for a node that has no links or is not in that part.
     *
     * @throws IllegalArgumentException if each of two modes has such a node
     */
    public OptionalInt communityOf(String id) {
        OptionalInt node = network().find(id);
        int community = node.isPresent() ? communities.partition().of(node.getAsInt()) : Partition.NONE;
        return community == Partition.NONE ? OptionalInt.empty() : OptionalInt.of(community);
    }

    /** The number that users see for a community: one more than its own, unless it has {@link Identities}. */
    public int number(int community) {
        Optional<Identities> identities = findings().get(Identities.class);
        return identities.isPresent() ? identities.get().number(community) : community + 1;
    }

    /** The name that the user gave a community, or else that of its most telling trait, with "and others" if most members lack it. */
    public Optional<String> name(int community) {
        Optional<Identities> identities = findings().get(Identities.class);
        if (identities.isPresent() && identities.get().name(community).isPresent()) {
            return identities.get().name(community);
        }
        List<Traits.Trait> traits = traits(community);
        if (traits.isEmpty()) {
            return Optional.empty();
        }
        Traits.Trait best = traits.get(0);
        boolean minority = best.kind() == Traits.Kind.CATEGORY && best.inside() < 0.5;
        return Optional.of(minority ? best.name() + " and others" : best.name());
    }

    /** The community's {@link Traits}, or none if they were not looked for. */
    public List<Traits.Trait> traits(int community) {
        Optional<Traits> traits = findings().get(Traits.class);
        return traits.isPresent() ? traits.get().of(community) : List.of();
    }

    /** The community's leading members as {@link Roles} has them, or none if they were not looked for. */
    public List<Integer> leaders(int community) {
        Optional<Roles> roles = findings().get(Roles.class);
        return roles.isPresent() ? roles.get().leaders(community) : List.of();
    }

    /** The number of communities. */
    public int count() {
        return communities.partition().count();
    }

    @Override
    public List<String> warnings() {
        return arrangement.warnings();
    }
}
