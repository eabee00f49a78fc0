package org.tauforge.internal.check;

import java.util.List;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Syntax;

/** Types the making, the subscripts and the arithmetic of matrices. Their shapes are not known until T and N are. */
public final class Matrices {
    private Matrices() {}

    /** Types the subscripts after a matrix. */
    public static Node entry(Typer typer, Node matrix, List<Syntax> subscripts, Position position) {
        if (subscripts.size() != 2) {
            throw position.error("a matrix takes a row and a column, as in A[1, 2]");
        }
        List<Node> place = subscripts.stream()
                .map(subscript -> typer.require(subscript, Type.NUMBER, "a matrix's subscript"))
                .toList();
        return new Node.Field(matrix, Node.Field.ENTRY, place, Type.NUMBER, new Site(position));
    }

    static Node entries(Node.Over over) {
        if (!over.condition().is(1)) {
            throw over.site()
                    .position()
                    .error("a matrix has every entry, so its 'for' takes no 'if'; write if(j <= i, x, 0)");
        }
        if (over.ranges().size() > 2 || over.type() != Type.NUMBER) {
            throw over.site()
                    .position()
                    .error("matrix needs " + Type.ENTRIES.description()
                            + "; for the products of series, write cross(...)");
        }
        return over.as(Type.ENTRIES);
    }

    /** Types an operation on a matrix as a member of it, since no rule for folding numbers holds. */
    static Node arithmetic(Typer typer, Operation operation, Syntax.Application call, List<Node> arguments) {
        int side = operation == Operation.MULTIPLY && arguments.get(0).type() != Type.MATRIX ? 1 : 0;
        Node other = arguments.get(arguments.size() - 1 - side);
        boolean fits = switch (operation) {
            case ADD, SUBTRACT -> other.type() == Type.MATRIX;
            case MULTIPLY -> other.type() == Type.MATRIX || other.type() == Type.NUMBER;
            case DIVIDE -> other.type() == Type.NUMBER;
            default -> false;
        };
        if (!fits || arguments.get(side).type() != Type.MATRIX) {
            throw call.position()
                    .error(Names.quote(call.name())
                            + " cannot take a matrix here; write A + B, A - B, A * B, 2 * A, A / 2"
                            + " or inv(A), or take one entry, as in A[1, 1]");
        }
        List<Node> operand = List.of(typer.checker().operand(other));
        return new Node.Field(arguments.get(side), operation.name(), operand, Type.MATRIX, new Site(call.position()));
    }
}
