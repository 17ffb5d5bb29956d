/** Translates a flat program to a hidden class, instruction by instruction. Only here is ASM used. */
@NullMarked
package org.abcalc.core.flat.bytecode;

import org.jspecify.annotations.NullMarked;
