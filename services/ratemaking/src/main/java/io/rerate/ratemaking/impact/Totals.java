package io.rerate.ratemaking.impact;

import io.rerate.rating.value.Money;

/**
 * What happens to a group of vehicles. Every figure but {@code byScales} holds each customer's discount still.
 *
 * @param byScales the further change that the new book's discount scales make
 */
public record Totals(
        long vehicles, Change premium, Change withoutMargin, Money byScales, Movement up, Movement down, Capping caps) {
    static final Totals NONE =
            new Totals(0, Change.NONE, Change.NONE, Money.ZERO, Movement.NONE, Movement.NONE, Capping.NONE);

    /** The vehicles that move one way. Decreases are negative. */
    public record Movement(long vehicles, Money amount, Money largest) {
        static final Movement NONE = new Movement(0, Money.ZERO, Money.ZERO);

        static Movement of(long vehicles, Money each) {
            return new Movement(vehicles, each.times(vehicles), each);
        }

        public Money average() {
            return mean(amount, vehicles);
        }

        Movement plus(Movement other) {
            boolean larger = Math.abs(other.largest.cents()) > Math.abs(largest.cents());
            return new Movement(vehicles + other.vehicles, amount.plus(other.amount), larger ? other.largest : largest);
        }
    }

    /** How many vehicles reach each kind of cap, and the increases and the (negative) decreases that are kept from them. */
    public record Capping(long byDollars, long byPercent, Money increasesHeld, Money decreasesHeld) {
        static final Capping NONE = new Capping(0, 0, Money.ZERO, Money.ZERO);

        public long vehicles() {
            return byDollars + byPercent;
        }

        public Money heldBack() {
            return increasesHeld.plus(decreasesHeld);
        }

        Capping plus(Capping other) {
            return new Capping(
                    byDollars + other.byDollars,
                    byPercent + other.byPercent,
                    increasesHeld.plus(other.increasesHeld),
                    decreasesHeld.plus(other.decreasesHeld));
        }
    }

    public long unchanged() {
        return vehicles - up.vehicles() - down.vehicles();
    }

    /** The change that the rates and the discount scales make together. */
    public Change withScales() {
        return new Change(premium.before(), premium.after().plus(byScales));
    }

    public Money perVehicle(Money amount) {
        return mean(amount, vehicles);
    }

    Totals plus(Totals other) {
        return new Totals(
                vehicles + other.vehicles,
                premium.plus(other.premium),
                withoutMargin.plus(other.withoutMargin),
                byScales.plus(other.byScales),
                up.plus(other.up),
                down.plus(other.down),
                caps.plus(other.caps));
    }

    private static Money mean(Money amount, long count) {
        return count == 0 ? Money.ZERO : amount.proRata(1, count);
    }
}
