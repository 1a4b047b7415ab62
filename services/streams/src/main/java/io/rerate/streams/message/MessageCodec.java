package io.rerate.streams.message;

import io.rerate.streams.ClusterException;
import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.EventCodec;
import io.rerate.streams.codec.FactCodec;

/** The binary form of an envelope. A tag keeps its meaning for ever. */
public final class MessageCodec {
    private static final int SWITCH_BOOK = 0;
    private static final int MARKER = 1;
    private static final int ARRIVED = 2;
    private static final int LINK = 3;
    private static final int LINK_STATUS = 4;
    private static final int SET_FACT = 5;
    private static final int SET_TERM = 6;
    private static final int SET_LOSS = 7;
    private static final int REPORT = 8;
    private static final int WITHDRAWN = 9;

    private MessageCodec() {}

    public static byte[] toBytes(Message message, Delivery delivery) {
        Encoder out = new Encoder();
        if (message instanceof ToLedger toLedger) {
            write(out, toLedger);
        } else if (message instanceof ToCustomer toCustomer) {
            write(out, toCustomer);
        } else if (message instanceof ToFacts toFacts) {
            write(out, toFacts);
        } else if (message instanceof Message.SwitchBook change) {
            out.number(SWITCH_BOOK).number(change.publication());
        } else {
            out.number(MARKER);
        }
        return out.number(delivery.factTime()).flag(delivery.bulk()).toBytes();
    }

    private static void write(Encoder out, ToFacts message) {
        if (message instanceof ToFacts.Arrived arrived) {
            arrived.origin().write(out.number(ARRIVED).with(arrived.fact(), FactCodec::write));
        } else if (message instanceof ToFacts.Link link) {
            out.number(LINK).text(link.registration()).text(link.claimId()).optional(link.claim(), FactCodec::write);
            EventCodec.writeCause(out, link.cause());
        } else if (message instanceof ToFacts.LinkStatus status) {
            out.number(LINK_STATUS)
                    .text(status.claimId())
                    .text(status.registration())
                    .flag(status.live());
        }
    }

    private static void write(Encoder out, ToCustomer message) {
        if (message instanceof ToCustomer.SetFact set) {
            out.number(SET_FACT)
                    .text(set.customer())
                    .with(set.key(), FactCodec::writeKey)
                    .optional(set.fact(), FactCodec::write);
        } else if (message instanceof ToCustomer.SetTerm set) {
            out.number(SET_TERM)
                    .text(set.customer())
                    .text(set.vehicle())
                    .text(set.registration())
                    .optional(set.term(), Versioned::write);
        } else if (message instanceof ToCustomer.SetLoss set) {
            out.number(SET_LOSS)
                    .text(set.customer())
                    .text(set.registration())
                    .text(set.claimId())
                    .optional(set.loss(), Loss::write);
        }
        EventCodec.writeCause(out, message.cause());
    }

    private static void write(Encoder out, ToLedger message) {
        out.number(message instanceof ToLedger.Report ? REPORT : WITHDRAWN)
                .text(message.registration())
                .number(message.version());
        if (message instanceof ToLedger.Report report) {
            out.with(report.rating(), OwnerRating::write).optional(report.terms(), Terms::write);
        }
        EventCodec.writeCause(out, message.cause());
    }

    public static Envelope read(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Envelope(readMessage(in), new Delivery(in.number(), in.flag()));
    }

    private static Message readMessage(Decoder in) {
        int tag = in.integer();
        return switch (tag) {
            case SWITCH_BOOK -> new Message.SwitchBook(in.integer());
            case MARKER -> new Message.Marker();
            case ARRIVED -> new ToFacts.Arrived(FactCodec.read(in), Origin.read(in));
            case LINK ->
                new ToFacts.Link(in.text(), in.text(), in.optional(FactCodec::readClaim), EventCodec.readCause(in));
            case LINK_STATUS -> new ToFacts.LinkStatus(in.text(), in.text(), in.flag());
            case SET_FACT ->
                new ToCustomer.SetFact(
                        in.text(), FactCodec.readKey(in), in.optional(FactCodec::read), EventCodec.readCause(in));
            case SET_TERM ->
                new ToCustomer.SetTerm(
                        in.text(), in.text(), in.text(), in.optional(Versioned::read), EventCodec.readCause(in));
            case SET_LOSS ->
                new ToCustomer.SetLoss(
                        in.text(), in.text(), in.text(), in.optional(Loss::read), EventCodec.readCause(in));
            case REPORT ->
                new ToLedger.Report(
                        in.text(),
                        in.number(),
                        OwnerRating.read(in),
                        in.optional(Terms::read),
                        EventCodec.readCause(in));
            case WITHDRAWN -> new ToLedger.Withdrawn(in.text(), in.number(), EventCodec.readCause(in));
            default ->
                throw new ClusterException(
                        "an internal topic holds a message of kind " + tag + ", which a newer release wrote");
        };
    }
}
