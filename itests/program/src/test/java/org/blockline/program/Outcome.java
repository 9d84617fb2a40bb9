package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** How a process ended. */
record Outcome(int status, String out, String err) {
    /** Fails the test unless the status is 0. */
    Outcome succeeded() {
        assertThat(status).as("exit status; standard error:%n%s", err).isZero();
        return this;
    }

    /** The standard output of a run that succeeded. */
    JsonObject json() {
        return JsonParser.parseString(succeeded().out).getAsJsonObject();
    }
}
