package org.tauforge.cli;

import java.io.File;
import java.util.stream.Stream;

/** Compares the times of files for tauforge.cmd, since cmd.exe cannot. */
final class UpToDate {
    private UpToDate() {}

    /** Exits with 1 if any file in or under the later arguments is newer than the first. */
    public static void main(String[] args) {
        long built = new File(args[0]).lastModified();
        System.exit(Stream.of(args).map(File::new).anyMatch(source -> isNewer(source, built)) ? 1 : 0);
    }

    private static boolean isNewer(File source, long built) {
        return source.lastModified() > built
                || Stream.ofNullable(source.listFiles()).flatMap(Stream::of).anyMatch(file -> isNewer(file, built));
    }
}
