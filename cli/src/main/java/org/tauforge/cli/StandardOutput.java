package org.tauforge.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** This process's output. When its reader leaves, as {@code head} does, the process ends quietly like any other tool. */
final class StandardOutput extends FileOutputStream {
    /** What a shell reports of a program that a closed pipe ended. */
    private static final int CLOSED_PIPE = 141;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            if (isPipe()) {
                System.exit(CLOSED_PIPE);
            }
            throw e;
        }
    }

    /** A file on a full disk has a position, and a pipe has none. The error's own words depend on the locale. */
    private boolean isPipe() {
        try {
            return getChannel().position() < 0;
        } catch (IOException noPosition) {
            return true;
        }
    }
}
