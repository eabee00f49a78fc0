package org.tauforge.io.internal.data.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.io.internal.data.notation.Cadence;
import org.tauforge.io.internal.data.notation.Field;

/** Reads the cells of a workbook's sheets. A formula gives the value that was saved with it. */
final class WorkbookCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[yd]|mmm|h:m");
    private static final Pattern ESCAPE = Pattern.compile("_x00[01]\\p{XDigit}_");

    /** The counts of days for the years 1000 to 9999. */
    private static final int FIRST_SERIAL = -328_716;

    private static final int LAST_SERIAL = 2_958_465;
    private static final int LAST_COLUMN = 16_384;

    private final Archive archive;
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private final BitSet percentStyles = new BitSet();
    private final boolean from1904;

    /** Whether the workbook asks to be computed when it is opened. Programs that write it so store 0 for each formula. */
    private final boolean uncomputed;

    private long count;

    WorkbookCells(
            Archive archive,
            Optional<String> stringsPart,
            Optional<String> stylesPart,
            boolean from1904,
            boolean uncomputed)
            throws IOException, XMLStreamException {
        this.archive = archive;
        this.from1904 = from1904;
        this.uncomputed = uncomputed;
        if (stringsPart.isPresent()) {
            readStrings(stringsPart.get());
        }
        if (stylesPart.isPresent()) {
            readStyles(stylesPart.get());
        }
    }

    Sheet read(String part) throws IOException, XMLStreamException {
        List<Line> lines = new ArrayList<>();
        try (XmlPart xml = new XmlPart(archive, part)) {
            for (int row = 0; xml.nextWithin("sheetData"); ) {
                if (xml.is("row")) {
                    row = xml.attribute("r").map(Integer::parseInt).orElse(row + 1);
                    lines.add(line(xml, row));
                }
            }
            MergedCells merged = new MergedCells(lines);
            while (xml.nextWithin("worksheet")) {
                if (xml.is("mergeCell")) {
                    count += merged.fill(xml.required("ref"));
                    Sheet.requireFewCells(count);
                }
            }
        }
        return new Sheet(lines, Sheet.UNSEPARATED);
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = new XmlPart(archive, part)) {
            while (xml.nextWithin("sst")) {
                if (xml.is("si")) {
                    strings.add(xml.richText());
                    Sheet.requireFewCells(strings.size());
                }
            }
        }
    }

    /** Formats 9 and 10 are the built-in percentages, 14 to 22 the dates and times, and 27 to 36 and 50 to 58 those of East Asia (ECMA-376, 18.8.30). */
    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<Integer, String> own = new HashMap<>();
        try (XmlPart xml = new XmlPart(archive, part)) {
            for (int style = -1; xml.nextWithin("cellXfs"); ) {
                int id = Integer.parseInt(xml.attribute("numFmtId").orElse("0"));
                if (xml.is("numFmt")) {
                    own.put(id, LITERALS.matcher(xml.required("formatCode")).replaceAll(""));
                } else if (xml.is("cellXfs")) {
                    style = 0;
                } else if (xml.is("xf") && style >= 0) {
                    boolean builtIn = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
                    String code = own.get(id);
                    percentStyles.set(style, code == null ? id == 9 || id == 10 : code.contains("%"));
                    dateStyles.set(
                            style++,
                            code == null ? builtIn : DATE_CODE.matcher(code).find());
                }
            }
        }
    }

    private Line line(XmlPart xml, int row) throws XMLStreamException {
        List<Field> fields = new ArrayList<>();
        for (int column = 0; xml.nextWithin("row"); ) {
            if (xml.is("c")) {
                column = xml.attribute("r").map(WorkbookCells::column).orElse(column + 1);
                Field field = field(xml, row, column);
                while (!field.isBlank() && fields.size() < column) {
                    fields.add(fields.size() == column - 1 ? field : Field.of("", row, fields.size() + 1));
                }
            }
        }
        count += Math.max(1, fields.size());
        Sheet.requireFewCells(count);
        return new Line(row, fields);
    }

    /** Returns the column, from 1, of a reference such as AB12. */
    static int column(String reference) {
        return reference
                .chars()
                .filter(Character::isLetter)
                .reduce(
                        0,
                        (number, letter) ->
                                Math.min(LAST_COLUMN, 26 * number + Character.toUpperCase(letter) - 'A' + 1));
    }

    private Field field(XmlPart xml, int row, int column) throws XMLStreamException {
        String type = xml.attribute("t").orElse("n");
        int style = Integer.parseInt(xml.attribute("s").orElse("0"));
        String value = "";
        Optional<String> formula = Optional.empty();
        while (xml.nextWithin("c")) {
            if (xml.is("f")) {
                formula = Optional.of("=" + xml.text());
            } else if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : xml.richText();
            }
        }
        if (uncomputed && formula.isPresent() && value.matches("0(\\.0)?")) {
            return Field.of(formula.get(), row, column);
        }
        OptionalDouble number = type.equals("n") ? Numbers.parse(value.strip()) : OptionalDouble.empty();
        if (number.isPresent()) {
            double serial = number.getAsDouble();
            return dateStyles.get(style) && serial >= FIRST_SERIAL && serial <= LAST_SERIAL
                    ? Field.of(date(serial), row, column)
                    : Field.stored(
                            Numbers.text(serial),
                            percentStyles.get(style) ? Field.Storage.PERCENTAGE : Field.Storage.NUMBER,
                            row,
                            column);
        }
        String text = value.isEmpty()
                ? formula.filter(neverComputed -> !type.equals("str")).orElse("")
                : switch (type) {
                    case "s" -> strings.get(Integer.parseInt(value.strip()));
                    case "d" -> value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
                    case "b" -> value.equals("1") ? "true" : "false";
                    default -> value;
                };
        return Field.of(ESCAPE.matcher(text).replaceAll(" "), row, column);
    }

    /** Excel counts a 29 February 1900 that never was, so the days of 1900 before it have another origin. */
    private String date(double serial) {
        LocalDate origin =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial >= 0 && serial < 60 ? 31 : 30);
        LocalDateTime moment = origin.atStartOfDay().plusSeconds(Math.round(serial * Cadence.DAY));
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
