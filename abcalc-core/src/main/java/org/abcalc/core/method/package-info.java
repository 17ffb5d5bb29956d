/** Makes functions of a class's static methods, from their signatures. Read {@code StaticMethods} first. */
package org.abcalc.core.method;
