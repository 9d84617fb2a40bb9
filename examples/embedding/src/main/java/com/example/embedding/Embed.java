package com.example.embedding;

import org.blockline.launcher.Blockline;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Detection;

/** Finds the communities of a network that is built in memory: four teams of eight, joined in a ring. */
public final class Embed {
    private Embed() {}

    public static void main(String[] args) {
        NetworkBuilder teams = Network.builder();
        for (int person = 0; person < 32; person++) {
            for (int mate = person + 1; mate / 8 == person / 8; mate++) {
                teams.link("p" + person, "p" + mate);
            }
        }
        teams.link("p7", "p8").link("p15", "p16").link("p23", "p24").link("p31", "p0");
        try (Blockline blockline = Blockline.start()) {
            Detection found = blockline.pipeline().detect(teams.build());
            System.out.println(found.count() + " communities");
        }
    }
}
