package org.tauforge.internal.functions;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Typer;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Values;

/**
 * A matrix in each replication. Its members are its subscript and its arithmetic, as {@link Typer} names them.
 *
 * @param entries a lane array with a row for each entry, row by row
 */
public record Matrix(int rows, int columns, Values entries) implements Value {
    /** Works out one replication's result, which it leaves without a value if it returns false. */
    @FunctionalInterface
    interface Work {
        boolean compute(List<DMatrixRMaj> arguments, DMatrixRMaj result);
    }

    /** Returns the shared result of some work on each replication's own matrices. */
    static Matrix of(CallSite call, Object key, List<Matrix> arguments, int rows, int columns, Work work) {
        Batch batch = call.batch();
        return batch.share(List.of(key, arguments), Matrix.class, () -> {
            batch.budget().spend((double) rows * columns * arguments.get(0).columns());
            return new Matrix(rows, columns, batch.rows(rows * columns, out -> {
                List<DMatrixRMaj> own = arguments.stream()
                        .map(each -> new DMatrixRMaj(each.rows(), each.columns()))
                        .toList();
                DMatrixRMaj result = new DMatrixRMaj(rows, columns);
                for (int lane = 0; lane < batch.draws().count(); lane++) {
                    for (int j = 0; j < own.size(); j++) {
                        arguments.get(j).copyLane(lane, batch.width(), own.get(j).data);
                    }
                    boolean solved = work.compute(own, result);
                    for (int at = 0; at < rows * columns; at++) {
                        out[at * batch.width() + lane] = solved ? result.data[at] : Double.NaN;
                    }
                }
            }));
        });
    }

    /** Returns an argument that must be a square matrix. */
    static Matrix square(CallSite call, int number, String function) {
        Matrix matrix = (Matrix) call.values().get(number);
        if (matrix.rows() != matrix.columns()) {
            throw call.refusal(function + " needs a square matrix, but this is " + matrix.shape());
        }
        return matrix;
    }

    @Override
    public Value read(String member, CallSite call) {
        if (member.equals(Node.Field.ENTRY)) {
            String where = " of this " + shape() + " matrix";
            return entry(call, call.whole(0, "a row" + where, 1, rows), call.whole(1, "a column" + where, 1, columns));
        }
        Operation operation = Operation.valueOf(member);
        if (!(call.values().get(0) instanceof Matrix other)) {
            return byEntry(call, operation, new Matrix(1, 1, call.lanes(0)));
        }
        if (operation == Operation.MULTIPLY) {
            return times(call, other);
        }
        if (rows != other.rows() || columns != other.columns()) {
            throw call.refusal("a sum or a difference needs matrices of one shape, but these are " + shape() + " and "
                    + other.shape() + (rows == other.columns() && columns == other.rows() ? "; transpose one" : ""));
        }
        return byEntry(call, operation, other);
    }

    /** Returns one entry, counted from 1. */
    Value entry(CallSite call, int row, int column) {
        return new Value.Lanes(Best.row(call.batch(), entries, (row - 1) * columns + column - 1));
    }

    String shape() {
        return rows + " x " + columns;
    }

    private Value times(CallSite call, Matrix other) {
        if (columns != other.rows()) {
            String remedy = rows == other.rows()
                    ? "; transpose the first"
                    : columns == other.columns() ? "; transpose the second" : "";
            throw call.refusal("a product needs as many columns on the left as rows on the right, but this is "
                    + shape() + " times " + other.shape() + remedy);
        }
        return of(call, "product", List.of(this, other), rows, other.columns(), (own, result) -> {
            CommonOps_DDRM.mult(own.get(0), own.get(1), result);
            return true;
        });
    }

    /** Applies an operation to each entry and its like in another matrix, or the other's only one. */
    private Value byEntry(CallSite call, Operation operation, Matrix other) {
        return of(call, operation, List.of(this, other), rows, columns, (own, result) -> {
            double[] a = own.get(0).data;
            double[] b = own.get(1).data;
            Arrays.setAll(result.data, at -> operation.apply(a[at], b[at % b.length], 0));
            return true;
        });
    }

    private void copyLane(int lane, int width, double[] out) {
        double[] all = entries.get();
        Arrays.setAll(out, at -> all[at * width + lane]);
    }
}
