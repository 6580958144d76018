package dev.carnet.settlement;

/** A settlement in the store, with its explanation. */
final class StoredSettlement {
    private StoredSettlement() {}

    static byte[] write(Settlement settlement) {
        Packed.Writer out = new Packed.Writer();
        return out.number(settlement.instrument())
                .text(settlement.symbol())
                .time(settlement.time())
                .optional(settlement.price(), out::decimal)
                .text(settlement.method().name())
                .list(settlement.steps(), step -> write(step, out))
                .list(settlement.restsOn(), id -> out.number(id))
                .optional(settlement.waitsFor(), out::text)
                .list(settlement.flags(), out::number)
                .bytes();
    }

    static Settlement read(byte[] value) {
        Packed.Reader in = new Packed.Reader(value);
        return new Settlement(
                in.integer(),
                in.text(),
                in.time(),
                in.optional(in::decimal),
                Method.valueOf(in.text()),
                in.list(() -> attempt(in)),
                in.list(in::integer),
                in.optional(in::text),
                in.list(in::number));
    }

    private static void write(Attempt step, Packed.Writer out) {
        out.text(step.step())
                .text(step.finding())
                .optional(step.price(), out::decimal)
                .list(step.trades(), span -> write(span, out))
                .list(step.orders(), out::order);
    }

    private static void write(Span span, Packed.Writer out) {
        out.number(span.instrument())
                .number(span.firstId())
                .number(span.lastId())
                .number(span.firstQuantity())
                .list(span.leftOut(), out::number)
                .decimal(span.weight());
    }

    private static Attempt attempt(Packed.Reader in) {
        return new Attempt(in.text(), in.text(), in.optional(in::decimal), in.list(() -> span(in)), in.list(in::order));
    }

    private static Span span(Packed.Reader in) {
        return new Span(in.integer(), in.number(), in.number(), in.number(), in.list(in::number), in.decimal());
    }
}
