package io.rerate.streams.audit;

import io.rerate.streams.book.Publication;

/**
 * What a verification found.
 *
 * @param amounts how many premiums, offers and penalties were recomputed
 * @param differences only those that later input cannot explain
 * @param inputArrived whether a fact or a book arrived during the check
 * @param conclusive false if something differed that such input may explain
 */
public record Verdict(
        Publication book,
        long amounts,
        long events,
        Findings<Breach> breaches,
        Findings<Difference> differences,
        boolean inputArrived,
        boolean conclusive) {
    public boolean passed() {
        return conclusive && breaches.isEmpty() && differences.isEmpty();
    }
}
