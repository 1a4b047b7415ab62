package io.rerate.streams.codec;

import io.rerate.rating.book.Source;
import io.rerate.rating.driver.Penalty;
import io.rerate.rating.ledger.Cause;
import io.rerate.rating.ledger.Charge;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.rating.ledger.Stamp;
import io.rerate.rating.ledger.Status;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.premium.Recognition;
import io.rerate.rating.premium.Step;
import java.util.List;

/** Ledger entries and their parts. */
public final class EventCodec {
    private static final List<Status> STATUSES = List.of(Status.PRICED, Status.VOID);
    private static final List<Source> SOURCES = List.of(Source.PUBLISHED, Source.ILLUSTRATIVE);

    private EventCodec() {}

    public static void writeCause(Encoder out, Cause cause) {
        out.text(cause.type()).text(cause.id()).number(cause.revision());
    }

    public static Cause readCause(Decoder in) {
        return new Cause(in.text(), in.text(), in.integer());
    }

    public static void writePenalty(Encoder out, Penalty penalty) {
        out.with(penalty.incident(), FactCodec::writeKey).day(penalty.date()).number(penalty.rating());
        out.money(penalty.amount()).number(penalty.payableWithinDays());
    }

    public static Penalty readPenalty(Decoder in) {
        return new Penalty(FactCodec.readKey(in), in.day(), in.integer(), in.money(), in.integer());
    }

    public static void writeEvent(Encoder out, PremiumEvent event) {
        Charge charge = event.charge();
        Stamp stamp = event.stamp();
        out.text(event.registration()).number(event.sequence()).choice(event.status(), STATUSES);
        out.text(charge.customer()).text(charge.vehicle()).text(charge.vehicleClass());
        out.with(charge.premium(), EventCodec::writePremium).money(event.previous());
        out.with(stamp.cause(), EventCodec::writeCause).text(stamp.book()).text(stamp.currency());
    }

    public static PremiumEvent readEvent(Decoder in) {
        return new PremiumEvent(
                in.text(),
                in.number(),
                in.choice(STATUSES),
                new Charge(in.text(), in.text(), in.text(), readPremium(in)),
                in.money(),
                new Stamp(readCause(in), in.text(), in.text()));
    }

    private static void writePremium(Encoder out, Premium premium) {
        out.day(premium.start()).day(premium.expiry()).money(premium.base()).number(premium.recognitionPct());
        out.money(premium.amount()).choice(premium.source(), SOURCES).list(premium.worksheet(), EventCodec::writeStep);
    }

    private static Premium readPremium(Decoder in) {
        return new Premium(
                in.day(),
                in.day(),
                in.money(),
                in.integer(),
                in.money(),
                in.choice(SOURCES),
                in.list(EventCodec::readStep));
    }

    private static void writeStep(Encoder out, Step step) {
        out.text(step.name()).list(step.inputs(), EventCodec::writeInput).decimal(step.result());
    }

    private static Step readStep(Decoder in) {
        return new Step(in.text(), in.list(EventCodec::readInput), in.decimal());
    }

    public static void writeRecognition(Encoder out, Recognition recognition) {
        out.choice(recognition.scope(), FactCodec.SCOPES)
                .number(recognition.percent())
                .list(recognition.grounds(), EventCodec::writeInput);
    }

    public static Recognition readRecognition(Decoder in) {
        return new Recognition(in.choice(FactCodec.SCOPES), in.integer(), in.list(EventCodec::readInput));
    }

    private static void writeInput(Encoder out, Step.Input input) {
        out.text(input.name()).text(input.value());
    }

    private static Step.Input readInput(Decoder in) {
        return new Step.Input(in.text(), in.text());
    }
}
