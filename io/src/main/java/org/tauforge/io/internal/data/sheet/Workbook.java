package org.tauforge.io.internal.data.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.settings.Keys;

/** Finds the sheets of an xlsx file (ECMA-376), and chooses the one to read. */
final class Workbook {
    private static final String RELATIONS = "_rels/.rels";
    private static final int FEWEST_DATA_CELLS = 8;

    private record Tab(String name, String part, boolean hidden) {}

    private record Relation(String id, String type, String part) {}

    private final Archive archive;
    private final List<Tab> tabs = new ArrayList<>();
    private final WorkbookCells cells;

    private Workbook(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String main = part(relations(""), "officeDocument").orElseThrow(Archive::damaged);
        List<Relation> relations = relations(main);
        boolean from1904 = false;
        boolean uncomputed = false;
        try (XmlPart xml = new XmlPart(archive, main)) {
            while (xml.nextWithin("workbook")) {
                if (xml.is("workbookPr")) {
                    from1904 |= xml.isSet("date1904");
                } else if (xml.is("calcPr")) {
                    uncomputed = xml.isSet("fullCalcOnLoad");
                } else if (xml.is("sheet") && !xml.attribute("id").orElse("").isEmpty()) {
                    // A tab of macros has no id, and no cells.
                    String id = xml.required("id");
                    Relation sheet = relations.stream()
                            .filter(relation -> relation.id().equals(id))
                            .findFirst()
                            .orElseThrow(Archive::damaged);
                    boolean hidden = !xml.attribute("state").orElse("visible").equals("visible");
                    tabs.add(new Tab(xml.required("name"), sheet.part(), hidden));
                }
            }
        }
        if (tabs.isEmpty()) {
            throw Archive.damaged();
        }
        cells = new WorkbookCells(
                archive, part(relations, "sharedStrings"), part(relations, "styles"), from1904, uncomputed);
    }

    static boolean isIn(Archive archive) {
        return archive.has(RELATIONS);
    }

    /** Reads the named sheet, or the first that is not hidden and holds data. */
    static Sheet read(Archive archive, Optional<String> sheet, Consumer<String> notices) {
        try {
            Sheet chosen = new Workbook(archive).choose(sheet, notices);
            chosen.lines().stream()
                    .flatMap(line -> line.fields().stream())
                    .filter(Field::isFormula)
                    .findFirst()
                    .ifPresent(first -> notices.accept("it has formulas that were never computed, from " + first.place()
                            + "; " + Sheet.FORMULA_REMEDY));
            return chosen;
        } catch (IOException | XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw Archive.damaged();
        }
    }

    private Sheet choose(Optional<String> wanted, Consumer<String> notices) throws IOException, XMLStreamException {
        List<String> names = tabs.stream().map(Tab::name).toList();
        if (wanted.isPresent() || tabs.size() == 1) {
            return cells.read(tabs.get(wanted.map(name -> Words.require("sheet", name, names))
                            .orElse(0))
                    .part());
        }
        List<Tab> shown = tabs.stream().filter(tab -> !tab.hidden()).toList();
        for (Tab tab : shown) {
            Sheet sheet = cells.read(tab.part());
            if (dataCells(sheet) >= FEWEST_DATA_CELLS) {
                notices.accept("of its " + tabs.size() + " sheets"
                        + (shown.size() < tabs.size() ? " (" + (tabs.size() - shown.size()) + " hidden), " : ", ")
                        + Names.quote(tab.name()) + " is the first with data and is read; " + Keys.SHEET
                        + " names another");
                return sheet;
            }
        }
        throw new InvalidInputException("none of its visible sheets holds a table of numbers; name one of "
                + Words.some(names) + " with " + Keys.SHEET);
    }

    /** Counts the numbers that do not just count on from the one above or to the left, as a list of years or of tables does. */
    private static int dataCells(Sheet sheet) {
        Map<Integer, Double> above = new HashMap<>();
        int count = 0;
        for (Line line : sheet.lines()) {
            double left = Double.NaN;
            for (Field field : line.fields()) {
                if (field.isNumber()) {
                    double value = Numbers.parse(field.bare()).orElse(Double.NaN);
                    Double before = above.put(field.column(), value);
                    boolean counts = (before != null && Math.abs(value - before) == 1) || Math.abs(value - left) == 1;
                    count += counts && value == Math.rint(value) ? 0 : 1;
                    left = value;
                }
            }
        }
        return count;
    }

    private Optional<String> part(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::part)
                .filter(archive::has)
                .findFirst();
    }

    /** Lists the parts that a part refers to. The empty name stands for the whole file. */
    private List<Relation> relations(String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        try (XmlPart xml = new XmlPart(archive, folder + "_rels/" + source.substring(folder.length()) + ".rels")) {
            while (xml.nextWithin("Relationships")) {
                if (xml.is("Relationship")) {
                    String target = xml.required("Target");
                    String path =
                            FilenameUtils.normalize(target.startsWith("/") ? target : "/" + folder + target, true);
                    String part = path == null ? target : path.substring(1);
                    relations.add(new Relation(xml.required("Id"), xml.required("Type"), part));
                }
            }
        }
        return relations;
    }
}
