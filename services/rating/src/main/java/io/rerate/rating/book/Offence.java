package io.rerate.rating.book;

import io.rerate.rating.value.Money;

/** A row of the offences table. A blank cell is 0 points or no penalty. */
public record Offence(String code, Kind kind, int points, Money penalty, String description) {
    public enum Kind {
        TRAFFIC,
        SUSPENSION,
        CRIMINAL
    }
}
