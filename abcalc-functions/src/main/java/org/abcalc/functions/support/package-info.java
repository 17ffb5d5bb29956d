/**
 * What several packs share for declaring functions, reading arguments and keeping the limits. It declares no function
 * itself. Read {@link Declarations} first.
 */
package org.abcalc.functions.support;
