package io.rerate.app.cli;

import static io.rerate.app.cli.Words.count;

import io.rerate.app.publishing.Consent;
import io.rerate.app.publishing.Stakes;
import io.rerate.ratemaking.impact.BillingChange;
import io.rerate.rating.value.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a publication puts at stake, for a terminal. */
record StakesText(Stakes stakes, String currency) {
    /** Names every guard that holds, so that one more try is enough. */
    String refusal(Consent consent) {
        List<String> lines = new ArrayList<>(List.of("the book was not published"));
        if (stakes.needsRetroactive(consent)) {
            lines.add(
                    "It would change " + corrections() + ". To bill the differences, give --retroactive. For example:");
            for (BillingChange.Correction bill : stakes.firstCorrections()) {
                lines.add("  " + bill.fact() + ": " + bill.change().before() + " -> "
                        + bill.change().after());
            }
        }
        if (stakes.needsAllowUnrated(consent)) {
            lines.add("It would leave " + unrated() + ". To accept that, give --allow-unrated. For example:");
            stakes.firstUnrated().forEach(fact -> lines.add("  " + fact));
        }
        return String.join(System.lineSeparator(), lines);
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(stakes.corrections() == 0 ? "It changes no billed amount." : "It changes " + corrections() + ".");
        if (stakes.unrated() > 0) {
            lines.add("It leaves " + unrated() + ".");
        }
        if (stakes.newlyBilled() > 0) {
            lines.add("It bills " + money(stakes.newlyBilledAmount()) + " for " + count(stakes.newlyBilled(), "fact")
                    + " that could not be rated before.");
        }
        lines.add("It changes " + count(stakes.offersChanged(), "renewal offer") + ".");
        return lines;
    }

    private String corrections() {
        return count(stakes.corrections(), "billed amount") + ": " + money(stakes.charges()) + " more in charges and "
                + money(stakes.refunds()) + " in refunds";
    }

    private String unrated() {
        return count(stakes.unrated(), "rated fact") + " unrated, with " + money(stakes.billedForUnrated()) + " billed";
    }

    private String money(Money amount) {
        return String.format(Locale.ROOT, "%,.2f %s", amount.toDecimal(), currency);
    }
}
