package org.abcalc.functions.conversion;

import org.abcalc.core.error.Message;

/** Names what a unit measures, for a message. */
final class Dimensions {
    /** Stands between the two dimensions of a quotient that has no name of its own. */
    static final String PER = " per ";

    private Dimensions() {}

    /** Returns the name of a dimension of the unit table, or of a quotient of two. */
    static Message name(String dimension) {
        int per = dimension.indexOf(PER);
        if (per >= 0) {
            return Message.of("dimension.quotient")
                    .with("top", name(dimension.substring(0, per)))
                    .with("bottom", name(dimension.substring(per + PER.length())));
        }
        return switch (dimension) {
            case "length" -> Message.of("dimension.length");
            case "area" -> Message.of("dimension.area");
            case "volume" -> Message.of("dimension.volume");
            case "mass" -> Message.of("dimension.mass");
            case "time" -> Message.of("dimension.time");
            case "speed" -> Message.of("dimension.speed");
            case Unit.FUEL_ECONOMY -> Message.of("dimension.fuel-economy");
            case Unit.FUEL_CONSUMPTION -> Message.of("dimension.fuel-consumption");
            case "temperature" -> Message.of("dimension.temperature");
            case "force" -> Message.of("dimension.force");
            case "pressure" -> Message.of("dimension.pressure");
            case "energy" -> Message.of("dimension.energy");
            case "power" -> Message.of("dimension.power");
            case "angle" -> Message.of("dimension.angle");
            case "frequency" -> Message.of("dimension.frequency");
            case "data" -> Message.of("dimension.data");
            default -> throw new IllegalStateException("The catalogue has no name for the dimension " + dimension);
        };
    }
}
