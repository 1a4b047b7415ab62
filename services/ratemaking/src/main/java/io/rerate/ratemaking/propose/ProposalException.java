package io.rerate.ratemaking.propose;

/** The program cannot be drafted as it was asked for. The message says why. */
public final class ProposalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ProposalException(String message) {
        super(message);
    }
}
