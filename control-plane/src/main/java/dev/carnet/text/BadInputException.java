package dev.carnet.text;

import java.util.function.Supplier;

/** Something that a user wrote is wrong. The message names the cause, and is all that the user needs to see. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message, null, false, false);
    }

    /** Reads something, and prefixes any fault in it with its place. */
    public static <T> T within(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }

    /** The same fault, prefixed with the place where it was found. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage());
    }
}
