/**
 * Turns a host's Java objects into values, at the moment when a formula reads them. Read {@code HostValues} first.
 */
package org.abcalc.core.host;
