package io.rerate.streams.message;

/**
 * A message and the way it travels.
 */
public record Envelope(Message message, Delivery delivery) {}
