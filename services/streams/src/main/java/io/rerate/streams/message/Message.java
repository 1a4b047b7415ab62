package io.rerate.streams.message;

import io.rerate.streams.Stage;

/** A record in a stage's inbox. */
public sealed interface Message permits Message.Routed, Message.SwitchBook, Message.Marker {

    /** A message for the one task of a stage that owns an id. */
    sealed interface Routed extends Message permits ToFacts, ToCustomer, ToLedger {
        Stage stage();

        String route();
    }

    /** Sent to every task, so that each changes book at a definite place in its inbox. */
    record SwitchBook(int publication) implements Message {}

    /** Asks a task to finish everything before it, and then to say so in its {@link Progress}. */
    record Marker() implements Message {}
}
