package org.blockline.support.listing;

import java.util.Arrays;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.text.Weights;
import org.jspecify.annotations.Nullable;

/** The values of one link attribute as weights. A record without a value weighs 1. */
final class WeightColumn {
    private static final int THOUSANDS_DIGITS = 3;

    private final String file;
    private double[] values = new double[0];
    private int given;
    private int numbers;
    private boolean decimalCommas;
    private @Nullable String fault;

    WeightColumn(String file) {
        this.file = file;
    }

    void set(int record, String text, long line) {
        if (text.isBlank()) {
            return;
        }
        if (!Weights.usable(put(record, number(text.strip()))) && fault == null) {
            fault = Weights.fault(text, file, line);
        }
    }

    double put(int record, double weight) {
        if (record >= values.length) {
            values = padded((int) Math.min(Network.MAX_RECORDS, 16 + record * 3L / 2));
        }
        values[record] = weight;
        given++;
        numbers += Double.isNaN(weight) ? 0 : 1;
        return weight;
    }

    /** A comma is a decimal one, except in the likes of 1,234, which may be either and so is no number. */
    private double number(String text) {
        int comma = text.indexOf(',');
        if (comma < 0 || (text.length() - comma - 1 == THOUSANDS_DIGITS && !text.startsWith("0,"))) {
            return Weights.number(text);
        }
        double number = Weights.number(text.replace(',', '.'));
        decimalCommas |= !Double.isNaN(number);
        return number;
    }

    private double[] padded(int length) {
        double[] longer = Arrays.copyOf(values, length);
        Arrays.fill(longer, Math.min(values.length, length), length, 1);
        return longer;
    }

    /** The number of records that have a value. */
    int given() {
        return given;
    }

    boolean mostlyNumbers() {
        return numbers * 2L > given;
    }

    /** The weights of all records. What there is to say about them goes to the network. */
    double[] finish(int records, NetworkBuilder network) {
        if (fault != null) {
            network.weightFault(fault);
        }
        if (decimalCommas) {
            network.note("The commas in the weights of " + file + " were read as decimal commas.");
        }
        return padded(records);
    }
}
