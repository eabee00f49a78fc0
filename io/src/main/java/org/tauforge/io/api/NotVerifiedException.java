package org.tauforge.io.api;

/**
 * A folder's results are not those that its study gives. The message names the first difference, and is fit to show to a user.
 *
 * @since 1.2.0
 */
public final class NotVerifiedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception, from the difference and its place. */
    public NotVerifiedException(String message) {
        super(message);
    }
}
