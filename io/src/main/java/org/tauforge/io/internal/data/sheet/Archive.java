package org.tauforge.io.internal.data.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.settings.Keys;

/** A zip archive in memory, which may be a workbook; and the gzip form of a single file. */
final class Archive {
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?i)__MACOSX/.*|(.*/)?(\\.|meta.?data|read.?me|licen[cs]e)[^/]*|.*(/|\\.pdf|\\.md|\\.html?)");

    /** The library knows others too, such as XZ and Zstandard, but needs jars for them that we do not ship. */
    private static final Set<Integer> METHODS = Stream.of(
                    ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
            .map(ZipMethod::getCode)
            .collect(Collectors.toSet());

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The archive reads from the array alone, so there is nothing to close. */
    Archive(byte[] bytes) {
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException e) {
            throw damaged();
        }
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(entry.getName(), entry));
    }

    static boolean isZip(byte[] bytes) {
        return Decoding.startsWith(bytes, 'P', 'K', 3, 4);
    }

    static boolean isGzip(byte[] bytes) {
        return Decoding.startsWith(bytes, 0x1f, 0x8b);
    }

    static byte[] gunzip(byte[] bytes) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return unpacked(in);
        } catch (IOException e) {
            throw new InvalidInputException("it is a damaged gzip file; download it again");
        }
    }

    static InvalidInputException damaged() {
        return new InvalidInputException(
                "it is not a readable xlsx workbook or zip archive: it is damaged or has a password; save it as xlsx or CSV");
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    /** Opens a file of at most {@code limit} bytes. One that is longer than its entry says ends early, and so is damaged. */
    InputStream open(String name, int limit) throws IOException {
        ZipArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw damaged();
        }
        if (!METHODS.contains(entry.getMethod())
                && !entry.getGeneralPurposeBit().usesEncryption()) {
            throw new InvalidInputException("it is a zip archive with an unusual compression; unpack it first");
        }
        if (entry.getSize() > limit) {
            throw new InvalidInputException("unpacked, it is past the limit of " + (limit >> 20) + " MB");
        }
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(limit + 1L)
                .get();
    }

    List<String> dataFiles() {
        return entries.keySet().stream()
                .filter(NOT_DATA.asMatchPredicate().negate())
                .toList();
    }

    /** Returns the file that is named, or the only one that may hold data. */
    byte[] choose(Optional<String> wanted, Consumer<String> notices) {
        List<String> files = dataFiles();
        if (files.isEmpty()) {
            throw new InvalidInputException("it is a zip archive with no data file in it");
        }
        if (files.size() > 1 && wanted.isEmpty()) {
            throw new InvalidInputException(
                    "it is a zip archive of several files (" + Words.some(files) + "); name one with " + Keys.SHEET);
        }
        String name =
                files.get(wanted.map(file -> Words.require("file", file, files)).orElse(0));
        if (entries.size() > 1) {
            notices.accept("of the files in the archive, " + Names.quote(name) + " is read");
        }
        try (InputStream in = open(name, Sheet.MAX_BYTES)) {
            return unpacked(in);
        } catch (IOException e) {
            throw damaged();
        }
    }

    private static byte[] unpacked(InputStream in) throws IOException {
        return TextFiles.bytes(in, "unpacked, it", Sheet.MAX_BYTES);
    }
}
