package org.tauforge.io.internal.data;

import java.util.Optional;

/**
 * How a file is written, where the file itself does not tell. What is not given is detected.
 *
 * @param separator a character, or "tab", "space" or "none"
 * @param decimal "point" or "comma"
 * @param sheet a workbook's sheet, by name or number
 * @param header the number of the row that names the columns, or "none"
 * @param dateColumn a column's name or number, or "none"
 * @param dateOrder "dmy" or "mdy"
 * @param unitColumn the column that names the units of a long panel, or "none"
 */
public record Dialect(
        Optional<String> encoding,
        Optional<String> separator,
        Optional<String> decimal,
        Optional<String> sheet,
        Optional<String> header,
        Optional<String> dateColumn,
        Optional<String> dateOrder,
        Optional<String> unitColumn) {}
