package org.abcalc.comparison;

import java.util.List;
import java.util.Map;

/** A generated formula, and the rows of variables on which to evaluate it. */
public record Sample(String generator, String text, List<Map<String, Object>> rows) {}
