/** Works out what can be known of a term before it runs, and leaves the rest. */
package org.abcalc.core.simplify;
