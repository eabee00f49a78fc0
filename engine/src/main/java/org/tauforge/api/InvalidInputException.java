package org.tauforge.api;

/** Input that Tauforge refuses. The message names the cause and the place, and is fit to show to a user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the cause and the place
     */
    public InvalidInputException(String message) {
        super(message);
    }
}
