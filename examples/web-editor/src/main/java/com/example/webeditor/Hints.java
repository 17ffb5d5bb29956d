package com.example.webeditor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.abcalc.Calculator;
import org.abcalc.Completion;
import org.abcalc.FunctionInfo;
import org.abcalc.Schema;
import org.abcalc.TokenSpan;
import org.abcalc.Value;

/** What helps while a cell is typed: the names that fit at the cursor, and the signatures of its calls. */
final class Hints {
    private static final Set<TokenSpan.Kind> NAMES =
            EnumSet.of(TokenSpan.Kind.VARIABLE, TokenSpan.Kind.CONSTANT, TokenSpan.Kind.FUNCTION);

    /** The stretch between a call's brackets, and the function that is called. */
    record Call(int start, int end, String signature, String description) {}

    private Hints() {}

    /** Returns the inputs, their fields, the other formulas and the functions that fit at a cursor. */
    static List<Map<String, Object>> complete(Quote quote, String cell, int cursor) {
        QuoteModel model = new QuoteModel(quote, quote.notationOf(cell));
        Schema.Builder names = Schema.builder();
        if (quote.formulas().containsKey(cell)) {
            names = model.inputSchema();
            for (Map.Entry<String, String> other : quote.formulas().entrySet()) {
                if (!other.getKey().equals(cell)) {
                    names.field(other.getKey(), Value.Kind.NULL, other.getValue());
                }
            }
        }
        String text = quote.textOf(cell);
        int at = Math.max(0, Math.min(cursor, text.length()));
        Optional<TokenSpan> nameAhead = model.calc.tokens(text).stream()
                .filter(token -> token.offset() == at && NAMES.contains(token.kind()))
                .findFirst();
        return model.calc.complete(text, at, names.build()).stream()
                .map(offer -> replacing(offer, nameAhead))
                .toList();
    }

    /** The engine inserts a name before one that starts at the cursor. Here it takes that one's place. */
    private static Map<String, Object> replacing(Completion offer, Optional<TokenSpan> nameAhead) {
        Map<String, Object> map = offer.toMap();
        if (nameAhead.isPresent() && offer.length() == 0 && offer.kind() != Completion.Kind.KEYWORD) {
            map.put("length", nameAhead.get().length());
            map.put("replacement", offer.replacement().strip());
        }
        return map;
    }

    /** Returns the calls of known functions in a text. One whose bracket is still open reaches to the end. */
    static List<Call> calls(Calculator calc, String text, List<TokenSpan> tokens) {
        Map<Integer, Integer> closing = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (TokenSpan token : tokens) {
            if (spelling(token, text).matches("[(（]")) {
                open.push(token.offset());
            } else if (spelling(token, text).matches("[)）]") && !open.isEmpty()) {
                closing.put(open.pop(), token.offset());
            }
        }
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            int bracket = tokens.get(i + 1).offset();
            if (tokens.get(i).kind() == TokenSpan.Kind.FUNCTION) {
                int end = closing.getOrDefault(bracket, text.length());
                function(calc, spelling(tokens.get(i), text))
                        .ifPresent(called ->
                                calls.add(new Call(bracket + 1, end, called.signature(), called.description())));
            }
        }
        return calls;
    }

    private static Optional<FunctionInfo> function(Calculator calc, String name) {
        return calc.functions().stream()
                .filter(function -> function.name().equalsIgnoreCase(name)
                        || function.aliases().stream().anyMatch(name::equalsIgnoreCase))
                .findFirst();
    }

    private static String spelling(TokenSpan token, String text) {
        return text.substring(token.offset(), token.offset() + token.length());
    }
}
