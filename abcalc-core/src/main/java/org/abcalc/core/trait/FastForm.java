package org.abcalc.core.trait;

/** A way to get a function's result for everyday arguments without running its body. It must give what the body would. */
public sealed interface FastForm permits Intrinsic, Shortcut {}
