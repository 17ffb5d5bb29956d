// An Ace editor for one formula. It knows nothing of the language: spans, problems and completions come from outside.

const { Range } = ace.require("ace/range");

export class FormulaField {
  #editor;
  #spans = [];
  #markers = [];

  /** `complete(cursor)` gives a promise of completions, and `onChange()` is called after each edit. */
  constructor(element, { label, text, complete, onChange }) {
    const editor = (this.#editor = ace.edit(element, {
      value: text,
      maxLines: 8,
      wrap: true,
      fontSize: 14,
      showGutter: false,
      showPrintMargin: false,
      highlightActiveLine: false,
      highlightSelectedWord: false,
      textInputAriaLabel: label,
      enableBasicAutocompletion: true,
      enableLiveAutocompletion: true,
    }));
    editor.textInput.getElement().setAttribute("aria-label", label);
    editor.renderer.setPadding(8);
    editor.renderer.setScrollMargin(5, 5);
    editor.commands.removeCommands(["indent", "outdent"]); // Tab goes to the next field.
    editor.session.bgTokenizer.setTokenizer({ getLineTokens: (line, state, row) => this.#tokens(line, row) });
    editor.completers = [{
      triggerCharacters: ["."],
      identifierRegexps: [/[\p{L}\p{N}_]/u],
      getCompletions: (_editor, _session, _position, _prefix, done) => this.#offer(complete, done),
    }];
    editor.on("change", onChange);
  }

  get text() {
    return this.#editor.getValue();
  }

  set text(text) {
    this.#editor.setValue(text, 1);
  }

  /** Forgets earlier texts, so that undo cannot bring back another notation. */
  clearHistory() {
    this.#editor.session.getUndoManager().reset();
  }

  /** Colours the spans and underlines the problems. */
  mark(spans, problems) {
    const session = this.#editor.session;
    this.#spans = spans;
    session.bgTokenizer.start(0);
    this.#editor.renderer.updateFull();
    this.#markers.forEach((marker) => session.removeMarker(marker));
    this.#markers = problems.filter((problem) => problem.place).map(({ place, error }) => {
      // Where something is missing, the character before the gap is underlined.
      const shown = place.length ? place : { offset: Math.max(0, place.offset - 1), length: 1 };
      return session.addMarker(this.#range(shown), `underline ${error ? "error" : "warning"}`, "text", true);
    });
  }

  /** Makes an edit, which can be undone. */
  apply(edit) {
    this.#editor.session.replace(this.#range(edit), edit.replacement);
    this.#editor.focus();
  }

  #range({ offset, length }) {
    const doc = this.#editor.session.doc;
    return Range.fromPoints(doc.indexToPosition(offset), doc.indexToPosition(offset + length));
  }

  #tokens(line, row) {
    const start = this.#editor.session.doc.positionToIndex({ row, column: 0 });
    const tokens = [];
    let done = 0;
    const addUpTo = (end, type) => {
      if (end > done && done < line.length) tokens.push({ type, value: line.slice(done, end) });
      done = Math.max(done, end);
    };
    for (const span of this.#spans) {
      addUpTo(span.offset - start, "text");
      addUpTo(span.offset + span.length - start, span.field ? "field" : span.kind.toLowerCase());
    }
    addUpTo(line.length, "text");
    return { tokens, state: "start" };
  }

  get #cursor() {
    return this.#editor.session.doc.positionToIndex(this.#editor.getCursorPosition());
  }

  async #offer(complete, done) {
    const asked = this.text;
    const offers = await complete(this.#cursor).catch(() => []);
    if (this.text === asked) {
      done(null, offers.map((offer, rank) => this.#completion(offer, rank)));
      return;
    }
    // The user typed faster than the answer came. It is asked for again if a name is still being written.
    this.#editor.completer.detach();
    if (this.#editor.isFocused() && /[\p{L}\p{N}_.]$/u.test(this.text.slice(0, this.#cursor))) {
      this.#editor.execCommand("startAutocomplete");
    }
  }

  #completion(offer, rank) {
    const textAfter = this.text.length - offer.offset - offer.length;
    return {
      caption: offer.signature,
      value: offer.replacement,
      meta: this.text[offer.offset - 1] === "." ? "field" : offer.kind.toLowerCase(),
      docText: offer.description,
      score: -rank,
      // More may have been typed since the offer was made, so the end of its stretch is counted from the back.
      completer: { insertMatch: () => this.apply({ ...offer, length: this.text.length - textAfter - offer.offset }) },
    };
  }
}
