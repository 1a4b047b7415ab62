package io.rerate.examples.billing;

/** An event does not follow from those applied before it. Going on would bill a wrong amount. */
final class BrokenLedgerException extends Exception {
    private static final long serialVersionUID = 1;

    BrokenLedgerException(Entry entry, String why) {
        super(entry.topic() + ", key " + entry.key() + ", sequence " + entry.sequence() + ": " + why);
    }
}
