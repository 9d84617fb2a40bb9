package org.blockline.model;

/**
 * The input or the request is at fault, not the program. The message is shown to the user as it is, with no stack
 * trace, so it names the cause and the remedy.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault with a message that is fit to show. */
    public InputException(String message) {
        super(message);
    }

    /** A fault with a message that is fit to show, and the exception that revealed it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line of a file. Lines count from 1. */
    public static InputException at(String file, long line, String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }
}
