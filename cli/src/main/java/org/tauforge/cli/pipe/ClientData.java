package org.tauforge.cli.pipe;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.io.Request;

/**
 * Columns from the client's memory. Plain series are tested as they are. Columns with dates, gaps or words go to the reader of
 * files, with their types, so that one set of rules holds for both.
 */
record ClientData(JsonNode description, ByteBuffer body) {
    private static final String NAME = "the data";

    /** What tells the reader that its input is columns, and not a file. */
    private static final byte[] MARK = "\0tauforge-columns".getBytes(StandardCharsets.US_ASCII);

    /** Gives them to a request. {@code selected} says that its settings choose among the data or transform them. */
    Request addTo(Request request, boolean selected) {
        int width = description.path("columns").size();
        if (description.path("rows").asInt() == 0 || width == 0) {
            throw new InvalidInputException("the data are empty");
        }
        JsonNode dates = description.path("dates");
        List<Series> complete = dates.asText().equals("none") ? completeSeries() : List.of();
        if (!selected && complete.size() == width && !description.has("frequency")) {
            return request.data(complete);
        }
        // Columns need no encoding or separator, but a saved run resumes only under the settings that it was saved
        // with.
        Request reading = request.data(NAME, bytes())
                .set("encoding", "utf-8")
                .set("separator", ",")
                .set("decimal", "point")
                .set("header", 1);
        if (description.path("units").isTextual()) {
            reading = reading.set("unit-column", description.get("units").asText());
        }
        return dates.isTextual() ? reading.set("date-column", dates.asText()) : reading;
    }

    /** Returns the undated columns of numbers that lack none. It refuses an infinity, which the reader could take for a title. */
    private List<Series> completeSeries() {
        DoubleBuffer numbers = body.asDoubleBuffer();
        List<Series> complete = new ArrayList<>();
        for (JsonNode column : description.path("columns")) {
            if (column.has("text")) {
                continue;
            }
            String name = column.path("name").asText();
            double[] values = new double[description.path("rows").asInt()];
            numbers.get(values);
            for (int row = 0; row < values.length; row++) {
                if (Double.isInfinite(values[row])) {
                    throw new InvalidInputException(
                            NAME + ": '" + name + "' has " + values[row] + " at observation " + (row + 1));
                }
            }
            if (DoubleStream.of(values).noneMatch(Double::isNaN)) {
                complete.add(Series.of(name, values));
            }
        }
        return complete;
    }

    private byte[] bytes() {
        byte[] json = description.toString().getBytes(StandardCharsets.UTF_8);
        return Message.allocate(MARK.length + Integer.BYTES + json.length + body.remaining())
                .put(MARK)
                .putInt(json.length)
                .put(json)
                .put(body.duplicate())
                .array();
    }
}
