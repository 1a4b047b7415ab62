package io.rerate.ratemaking.indicate;

/**
 * What an indication is for: a class, or one of its coverages.
 *
 * @param component empty for the whole class
 */
record Segment(String vehicleClass, String component) {
    @Override
    public String toString() {
        return (vehicleClass + " " + component).strip();
    }
}
