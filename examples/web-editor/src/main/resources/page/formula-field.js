// An Ace editor for one formula. It knows nothing of the language: spans, problems and completions come from outside.

const { Range } = ace.require("ace/range");
const { Autocomplete } = ace.require("ace/autocomplete");

// Tab goes to the next field. The others would load parts of Ace that are not served.
const UNWANTED_COMMANDS = ["indent", "outdent", "find", "replace", "findnext", "findprevious", "selectOrFindNext",
  "selectOrFindPrevious", "gotoline", "showSettingsMenu", "openCommandPalette", "goToNextError", "goToPreviousError"];

export class FormulaField {
  #editor;
  #spans = [];
  #markers = [];
  #calls = [];
  #hint;
  #list;

  /**
   * `hint` is an element for signatures and descriptions. `complete(cursor)` gives a promise of completions.
   * `onChange()` is called after each edit, and `onLeave()` when the field loses the focus.
   */
  constructor(element, { hint, label, text, complete, onChange, onLeave }) {
    this.#hint = hint;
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
    editor.commands.removeCommands(UNWANTED_COMMANDS);
    editor.commands.on("exec", (event) => this.#typeOverBracket(event));
    editor.session.bgTokenizer.setTokenizer({ getLineTokens: (line, state, row) => this.#tokens(line, row) });
    editor.completers = [{
      triggerCharacters: ["."],
      identifierRegexps: [/[\p{L}\p{N}_]/u],
      getCompletions: (_editor, _session, _position, _prefix, done) => this.#offer(complete, done),
    }];
    editor.on("change", onChange);
    editor.on("blur", () => setTimeout(onLeave));
    editor.on("changeSelection", () => this.#showHint());
  }

  get hasFocus() {
    return this.#editor.container.contains(document.activeElement);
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

  /** Colours the spans, underlines the problems, and notes the calls, whose signatures show while the cursor is in them. */
  mark(spans, problems, calls) {
    const session = this.#editor.session;
    this.#calls = calls;
    this.#showHint();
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

  /** Puts in a name. A function gets brackets unless it has them, and the cursor goes inside. */
  #accept(offer, length) {
    const isFunction = offer.kind === "FUNCTION";
    const bracket = this.text.slice(offer.offset + length).match(/^\s*\(/)?.[0];
    const name = offer.replacement;
    this.apply({ offset: offer.offset, length, replacement: isFunction && !bracket ? `${name}()` : name });
    const cursor = offer.offset + name.length + (isFunction ? (bracket?.length ?? 1) : 0);
    this.#editor.selection.moveToPosition(this.#editor.session.doc.indexToPosition(cursor));
  }

  /** A closing bracket that is typed before one that is already there just passes it. */
  #typeOverBracket(event) {
    const count = (sign) => this.text.split(sign).length;
    const isNeedless = event.args === ")" && this.text[this.#cursor] === ")" && count("(") === count(")");
    const inText = count('"') % 2 === 0 || this.text.slice(0, this.#cursor).split('"').length % 2 === 0;
    if (event.command.name === "insertstring" && isNeedless && !inText && this.#editor.selection.isEmpty()) {
      event.preventDefault();
      this.#editor.completer?.detach();
      this.#editor.navigateRight(1);
    }
  }

  /** Shows the signature of the call around the cursor, and describes the chosen completion or else that function. */
  #showHint() {
    const cursor = this.#cursor;
    const call = this.#calls.findLast(({ start, end }) => start <= cursor && cursor <= end);
    const chosen = this.#list?.isOpen ? this.#list.getData(this.#list.getRow()) : undefined;
    const line = (tag, textContent) => (textContent ? [Object.assign(document.createElement(tag), { textContent })] : []);
    this.#hint.replaceChildren(...line("code", call?.signature), ...line("span", (chosen ?? call)?.description));
    // It stands outside the field, on the side where the list is not.
    this.#hint.classList.toggle("below", Boolean(chosen) && !this.#list.isTopdown);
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
    if (!this.#list) {
      this.#list = Autocomplete.for(this.#editor).getPopup();
      ["show", "select", "hide"].forEach((event) => this.#list.on(event, () => queueMicrotask(() => this.#showHint())));
    }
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
      // Ace drops an offer that is typed in full, but a function still lacks its brackets then.
      value: offer.kind === "FUNCTION" ? `${offer.replacement}(` : offer.replacement,
      meta: this.text[offer.offset - 1] === "." ? "field" : offer.kind.toLowerCase(),
      description: offer.description && `${offer.name}: ${offer.description}`,
      score: -rank,
      // More may have been typed since the offer was made, so the end of its stretch is counted from the back.
      completer: { insertMatch: () => this.#accept(offer, this.text.length - textAfter - offer.offset) },
    };
  }
}
