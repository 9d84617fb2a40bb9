package org.blockline.loader.support.listing;

import java.util.Arrays;
import java.util.BitSet;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** The values of one link attribute as weights. */
public final class WeightColumn {
    private static final int THOUSANDS_DIGITS = 3;

    private final BitSet given = new BitSet();
    private final String file;
    private double[] values = new double[0];
    private int numbers;
    private boolean decimalCommas;
    private @Nullable String fault;

    WeightColumn(String file) {
        this.file = file;
    }

    void set(int record, String text, long line) {
        if (text.isBlank()) {
            return;
        } else if (record >= values.length) {
            values = Arrays.copyOf(values, (int) Math.min(Network.MAX_RECORDS, 16 + record * 3L / 2));
        }
        values[record] = number(text.strip());
        given.set(record);
        numbers += Double.isNaN(values[record]) ? 0 : 1;
        decimalCommas |= text.contains(",") && !Double.isNaN(values[record]);
        if (!Weights.usable(values[record]) && fault == null) {
            fault = Weights.fault(text, file + ", line " + line);
        }
    }

    /** A comma is a decimal one, except in the likes of 1,234, which may be either and so is no number. */
    public static double number(String text) {
        boolean doubtful = text.length() - text.indexOf(',') - 1 == THOUSANDS_DIGITS && !text.startsWith("0,");
        return Weights.number(doubtful ? text : text.replace(',', '.'));
    }

    /** The number of records that have a value. */
    int given() {
        return given.cardinality();
    }

    boolean mostlyNumbers() {
        return numbers * 2L > given();
    }

    /**
     * The weights of all records. What there is to say about them goes to the network.
     *
     * @param optional whether the format gives a link the weight 1 by leaving it out
     */
    double[] finish(int records, boolean optional, NetworkBuilder network, Context context) {
        if (fault != null) {
            network.weightFault(fault);
        }
        if (decimalCommas) {
            network.note("The commas in the weights of " + file + " were read as decimal commas.");
        }
        double[] weights = Arrays.copyOf(values, records);
        BitSet missing = new BitSet();
        missing.set(0, records);
        missing.andNot(given);
        missing.stream().forEach(record -> weights[record] = 1);
        if (!optional && !missing.isEmpty()) {
            network.note(Wording.count(missing.cardinality(), "link has", "links have") + " no weight. Such a link "
                    + Weights.fillIn(weights, records, missing, context));
        }
        return weights;
    }
}
