package org.abcalc.cli;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.abcalc.Completion;
import org.abcalc.TokenSpan;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Teaches JLine the language: when an entry is complete, what fits at the cursor, and the colours. */
final class LineEditing implements Parser, Completer, Highlighter {
    private final Dialogue dialogue;

    /** Tells whether more input is waiting, as it is in the midst of a paste that the terminal does not mark as one. */
    private final BooleanSupplier isPasting;

    LineEditing(Dialogue dialogue, BooleanSupplier isPasting) {
        this.dialogue = dialogue;
        this.isPasting = isPasting;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && waitsForMore(line)) {
            throw new EOFError(-1, -1, "The formula is unfinished.");
        }
        int start = cursor;
        while (start > 0 && Character.isUnicodeIdentifierPart(line.codePointBefore(start))) {
            start = line.offsetByCodePoints(start, -1);
        }
        return new NameAtCursor(line, cursor, line.substring(start, cursor));
    }

    /** An empty line that is typed ends even an unfinished formula. */
    private boolean waitsForMore(String lines) {
        return isPasting.getAsBoolean() || (!lines.endsWith("\n") && new Batch(dialogue, lines).isUnfinished());
    }

    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String before = line.line().substring(0, line.cursor());
        Command command = dialogue.commandAt(
                before, before.length() - before.stripLeading().length());
        String formula = command == null ? before : before.substring(command.argumentStart());
        for (Completion name : dialogue.session().complete(formula, formula.length())) {
            boolean isFunction = name.kind() == Completion.Kind.FUNCTION;
            String inserted = isFunction ? name.name() + "(" : name.replacement();
            candidates.add(new Candidate(inserted, Output.escaped(name.signature()), null, null, null, null, false));
        }
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        AttributedStringBuilder styled = new AttributedStringBuilder();
        String shown = Output.masked(buffer);
        for (TokenSpan token : dialogue.calculator().tokens(buffer)) {
            styled.append(shown, styled.length(), token.offset());
            styled.append(shown.substring(token.offset(), token.offset() + token.length()), styleOf(token.kind()));
        }
        return styled.append(shown, styled.length(), shown.length()).toAttributedString();
    }

    private static AttributedStyle styleOf(TokenSpan.Kind kind) {
        AttributedStyle plain = AttributedStyle.DEFAULT;
        return switch (kind) {
            case NUMBER, DATE, CONSTANT -> plain.foreground(AttributedStyle.CYAN);
            case STRING -> plain.foreground(AttributedStyle.GREEN);
            case KEYWORD -> plain.foreground(AttributedStyle.MAGENTA);
            case FUNCTION -> plain.bold();
            case COMMENT -> plain.faint();
            case ERROR -> plain.foreground(AttributedStyle.RED);
            case VARIABLE, OPERATOR, PUNCTUATION -> plain;
        };
    }

    /** A line whose only word, for JLine, is the part of a name that stands before the cursor. */
    private record NameAtCursor(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }

        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }
    }
}
