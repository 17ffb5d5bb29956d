package org.abcalc.core.term;

import java.util.List;
import java.util.function.IntConsumer;
import org.abcalc.Term;
import org.abcalc.core.notation.date.TemporalLiteral;
import org.abcalc.core.operator.Operator;

/** Writes a term as text, with the brackets that keep its structure. */
final class TermPrinter {
    private final StringBuilder out = new StringBuilder();
    private final LeafWriter leaves;
    private final LocalNames locals;
    private final String equalsSign;

    /** Is told the length so far before each term, and may stop the printing. */
    private final IntConsumer progress;

    private int calls;

    private TermPrinter(LeafWriter leaves, LocalNames locals, boolean equalsAssigns, IntConsumer progress) {
        this.leaves = leaves;
        this.locals = locals;
        this.equalsSign = equalsAssigns ? "==" : "=";
        this.progress = progress;
    }

    static String print(Term term, LeafWriter leaves, LocalNames locals, boolean equalsAssigns, IntConsumer progress) {
        TermPrinter printer = new TermPrinter(leaves, locals, equalsAssigns, progress);
        printer.write(term, Precedence.STATEMENT);
        progress.accept(printer.out.length());
        return printer.out.toString();
    }

    private void write(Term term, int leastLevel) {
        progress.accept(out.length());
        boolean isBracketed = Precedence.of(term) < leastLevel;
        List<Term> parts = term.parts();
        out.append(isBracketed ? "(" : "");
        switch (term.kind()) {
            case VALUE -> out.append(leaves.value(term.value()));
            case VARIABLE -> out.append(leaves.variable(locals.of(term)));
            case FIELD -> {
                write(parts.get(0), Precedence.ATOM);
                out.append(Spellings.isOperator(parts.get(0), Spellings.OPTIONAL) ? "" : ".");
                out.append(leaves.field(term.name()));
            }
            case INDEX -> {
                write(parts.get(0), Precedence.ATOM);
                enclose("[", parts.subList(1, 2), "]");
            }
            case CALL -> call(term);
            case OPERATOR -> operator(term);
            case CHOICE -> choice(term);
            case LIST -> enclose("(", parts, parts.size() == 1 ? ";)" : ")");
            case RECORD -> record(term);
            case LAMBDA -> lambda(parts);
            case STATEMENT -> statement(term.name(), parts);
        }
        out.append(isBracketed ? ")" : "");
    }

    private void enclose(String opening, List<Term> items, String closing) {
        out.append(opening);
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : "; ");
            write(items.get(i), Precedence.STATEMENT);
        }
        out.append(closing);
    }

    private void call(Term call) {
        calls++;
        List<Term> arguments = call.parts();
        boolean endsEmpty =
                !arguments.isEmpty() && Spellings.isOperator(arguments.get(arguments.size() - 1), Spellings.OMITTED);
        Operator inner = arguments.size() == 1 ? Precedence.infix(arguments.get(0)) : null;
        if (inner != null && inner.level() >= Operator.ADD.level() && leaves.mayLookLikeFactor(call.name())) {
            enclose(leaves.function(call.name()) + "((", arguments, "))");
        } else {
            enclose(leaves.function(call.name()) + "(", arguments, endsEmpty ? ";)" : ")");
        }
        calls--;
    }

    private void record(Term record) {
        for (int i = 0; i < record.parts().size(); i++) {
            out.append(i == 0 ? "{" : "; ")
                    .append(leaves.key(record.fieldNames().get(i)))
                    .append(": ");
            write(record.parts().get(i), Precedence.STATEMENT);
        }
        out.append(record.parts().isEmpty() ? "{:}" : "}");
    }

    private void lambda(List<Term> parts) {
        int count = parts.size() - 1;
        enclose(count == 1 ? "" : "(", parts.subList(0, count), count == 1 ? " => " : ") => ");
        write(parts.get(count), Precedence.STATEMENT);
    }

    private void operator(Term term) {
        String name = term.name();
        List<Term> parts = term.parts();
        Operator infix = Spellings.infix(term);
        if (infix == Operator.POWER) {
            write(parts.get(0), Precedence.POSTFIX);
            out.append(" ^ ");
            write(parts.get(1), Precedence.PREFIX);
        } else if (infix != null) {
            write(parts.get(0), Precedence.beforeOperator(infix, parts.get(0)));
            for (int i = 1; i < parts.size(); i++) {
                out.append(' ')
                        .append(infix == Operator.EQUAL ? equalsSign : name)
                        .append(' ');
                write(parts.get(i), Precedence.afterOperator(infix));
            }
        } else if (name.equals(Spellings.RANGE)) {
            write(parts.get(0), Precedence.CHOICE);
            out.append(name);
            write(parts.get(1), Precedence.CHOICE);
        } else if (!parts.isEmpty()) {
            affix(name, parts.get(0));
        } else if (!name.equals(Spellings.OMITTED)) {
            TemporalLiteral date = Literals.relativeDate(name);
            out.append(date == null ? name : leaves.date(date));
        }
    }

    private void affix(String name, Term operand) {
        if (name.equals(Spellings.FROM_END)) {
            out.append('^');
            write(operand, Precedence.POSTFIX);
        } else if (Spellings.isPrefix(name)) {
            int level = Precedence.of(operand);
            boolean repeatsNot = name.equals("not") && level == Precedence.NOT;
            out.append(name).append(name.length() > 1 || level == Precedence.PREFIX ? " " : "");
            write(operand, repeatsNot ? Precedence.NOT : Precedence.PREFIX);
        } else {
            write(operand, name.equals(Spellings.OPTIONAL) ? Precedence.ATOM : Precedence.NUMBER);
            out.append(name);
        }
    }

    private void choice(Term choice) {
        List<Term> parts = choice.parts();
        boolean hasIf = Precedence.isWrittenWithIf(choice);
        for (int i = 0; i < parts.size(); i += 2) {
            out.append(i == 0 ? "" : hasIf ? " else " : " : ");
            if (!hasIf) {
                write(parts.get(i), Precedence.LOOSEST_OPERATOR);
                if (i + 1 < parts.size()) {
                    out.append(" ? ");
                    write(parts.get(i + 1), Precedence.LOOSEST_OPERATOR);
                }
            } else if (i + 1 < parts.size()) {
                enclose("if (", parts.subList(i, i + 1), ") ");
                body(parts.get(i + 1), i + 2 < parts.size() && endsInIf(parts.get(i + 1)));
            } else {
                Term last = parts.get(i);
                body(last, last.kind() == Term.Kind.CHOICE && Precedence.isWrittenWithIf(last));
            }
        }
    }

    /** Tells whether an {@code else} after a term might be taken for a part of it. */
    private static boolean endsInIf(Term term) {
        Term last = term;
        while (last.kind() == Term.Kind.STATEMENT
                && !isBlock(last)
                && !last.parts().isEmpty()) {
            last = last.parts().get(last.parts().size() - 1);
        }
        return last.kind() == Term.Kind.CHOICE && Precedence.isWrittenWithIf(last);
    }

    /** A brace that begins a body ends it too, so a record there keeps its index only in brackets. */
    private void body(Term body, boolean needsBrackets) {
        Term first = body;
        while (first.kind() != Term.Kind.RECORD
                && !isBlock(first)
                && !first.parts().isEmpty()) {
            first = first.parts().get(0);
        }
        boolean mayStartWithRecord = first.kind() == Term.Kind.RECORD && body.kind() != Term.Kind.RECORD;
        boolean isBracketed = needsBrackets || mayStartWithRecord;
        enclose(isBracketed ? "(" : "", List.of(body), isBracketed ? ")" : "");
    }

    private static boolean isBlock(Term term) {
        return Spellings.isStatement(term, Spellings.BLOCK);
    }

    private void statement(String name, List<Term> parts) {
        switch (name) {
            case Spellings.TEXT -> enclose("", parts, "");
            case Spellings.BLOCK -> block(parts);
            case "break", "continue" -> out.append(name);
            case "return" -> exit(parts);
            case "while" -> {
                enclose("while (", parts.subList(0, 1), ") ");
                body(parts.get(1), false);
            }
            case "for" -> {
                enclose("for (", parts.subList(0, 1), " in ");
                enclose("", parts.subList(1, 2), ") ");
                body(parts.get(2), false);
            }
            case "fn" -> function(parts.get(0), parts.get(1));
            default -> {
                write(parts.get(0), Precedence.ATOM);
                enclose(" " + name + " ", parts.subList(1, 2), "");
            }
        }
    }

    private void block(List<Term> statements) {
        if (statements.isEmpty()) {
            out.append("{}");
        } else if (calls > 0 && statements.size() > 1 && statements.stream().allMatch(TermPrinter::isLiteral)) {
            // Without the brackets, it would be refused as a spreadsheet's array.
            enclose("{ (", statements.subList(0, 1), "); ");
            enclose("", statements.subList(1, statements.size()), " }");
        } else {
            enclose("{ ", statements, " }");
        }
    }

    private static boolean isLiteral(Term term) {
        return term.kind() == Term.Kind.VALUE
                || (term.kind() == Term.Kind.OPERATOR
                        && term.parts().size() < 2
                        && term.parts().stream().allMatch(TermPrinter::isLiteral));
    }

    /** Before a sign and a space, the word would be taken for a variable. */
    private void exit(List<Term> value) {
        out.append(value.isEmpty() ? "return" : "return ");
        int start = out.length();
        enclose("", value, "");
        if (out.length() > start + 1 && "+-".indexOf(out.charAt(start)) >= 0 && out.charAt(start + 1) == ' ') {
            out.insert(start, '(').append(')');
        }
    }

    private void function(Term header, Term body) {
        out.append("fn ").append(leaves.function(header.name())).append('(');
        for (int i = 0; i < header.parts().size(); i++) {
            Term formal = header.parts().get(i);
            out.append(i == 0 ? "" : "; ");
            if (formal.parts().isEmpty()) {
                write(formal, Precedence.ATOM);
            } else {
                write(formal.parts().get(0), Precedence.ATOM);
                enclose(" = ", formal.parts().subList(1, 2), "");
            }
        }
        out.append(isBlock(body) ? ") " : ") => ");
        write(body, Precedence.STATEMENT);
    }
}
