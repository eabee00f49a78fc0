package org.tauforge.io.internal.data.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.io.internal.data.notation.DecimalMark;
import org.tauforge.io.internal.settings.Keys;

/**
 * The rows of a file, before any is known to be a title, a header or data.
 *
 * @param separator what parted the cells, or {@link #UNSEPARATED} for a workbook or a single column
 * @param frequency the observations in a year or other cycle, where the source states them without giving dates
 */
public record Sheet(List<Line> lines, char separator, OptionalDouble frequency) {
    public static final char UNSEPARATED = '\0';
    public static final int MAX_BYTES = 64 << 20;
    public static final String FORMULA_REMEDY = "open the workbook in a spreadsheet, recalculate it and save it";
    private static final int MAX_CELLS = 10_000_000;

    /** An archive may hold a workbook or a compressed file, but no deeper nest. */
    private static final int DEEPEST = 2;

    /**
     * What a user said of a file's form. What is absent is detected.
     *
     * @param part a workbook's sheet or an archive's file, by name or number
     */
    public record Form(
            Optional<String> encoding,
            Optional<String> separator,
            Optional<DecimalMark> decimal,
            Optional<String> part) {}

    Sheet(List<Line> lines, char separator) {
        this(lines, separator, OptionalDouble.empty());
    }

    /** Reads a client's columns, or delimited text or a workbook, either of which may be in a gzip or zip file. */
    public static Sheet read(byte[] bytes, Form form, Consumer<String> notices) {
        byte[] content = bytes;
        Optional<String> part = form.part();
        for (int depth = 0; depth <= DEEPEST; depth++) {
            ForeignFormats.refuse(content);
            if (Archive.isGzip(content)) {
                content = Archive.gunzip(content);
            } else if (Archive.isZip(content)) {
                Archive archive = new Archive(content);
                ForeignFormats.refuse(archive);
                if (Workbook.isIn(archive)) {
                    return Workbook.read(archive, part, notices);
                }
                List<String> files = archive.dataFiles();
                content = archive.choose(files.size() > 1 ? part : Optional.empty(), notices);
                part = files.size() > 1 ? Optional.empty() : part;
            } else if (part.isPresent()) {
                throw new InvalidInputException(Keys.SHEET + " is for xlsx workbooks, and this is not one");
            } else {
                Optional<TypedColumns> typed = TypedColumns.in(content);
                return typed.isPresent()
                        ? typed.get().sheet()
                        : DelimitedText.read(Decoding.text(content, form.encoding(), notices), form);
            }
        }
        throw new InvalidInputException("it is an archive inside archives; unpack it");
    }

    public static void requireFewCells(long count) {
        if (count > MAX_CELLS) {
            throw new InvalidInputException("it is past the limit of " + Numbers.grouped(MAX_CELLS) + " cells");
        }
    }
}
