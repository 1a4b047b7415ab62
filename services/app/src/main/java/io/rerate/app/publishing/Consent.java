package io.rerate.app.publishing;

/**
 * Which guards an operator has lifted.
 *
 * @param retroactive billed amounts may change
 * @param allowUnrated facts that are rated now may be left unrated
 */
public record Consent(boolean retroactive, boolean allowUnrated) {
    public static final Consent NONE = new Consent(false, false);
}
