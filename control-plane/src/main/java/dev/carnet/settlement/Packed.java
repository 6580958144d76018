package dev.carnet.settlement;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.sbe.Side;
import dev.carnet.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A value in the store that is written for every instrument every day: a version, then numbers of as few bytes as will do. */
final class Packed {
    private static final int VERSION = 1;
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;

    private Packed() {}

    static final class Writer {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();

        Writer() {
            out.write(VERSION);
        }

        Writer number(long value) {
            long rest = (value << 1) ^ (value >> (Long.SIZE - 1));
            for (; (rest & -MORE) != 0; rest >>>= BITS) {
                out.write((int) (rest & (MORE - 1)) | MORE);
            }
            out.write((int) rest);
            return this;
        }

        Writer flag(boolean set) {
            return number(set ? 1 : 0);
        }

        Writer text(String text) {
            return block(text.getBytes(UTF_8));
        }

        Writer decimal(BigDecimal value) {
            return number(value.scale()).block(value.unscaledValue().toByteArray());
        }

        Writer time(Instant time) {
            return number(time.getEpochSecond()).number(time.getNano());
        }

        Writer order(Order order) {
            return number(order.instrument())
                    .number(order.number())
                    .text(order.id())
                    .text(order.firm())
                    .flag(order.side() == Side.BUY)
                    .decimal(order.price())
                    .number(order.shown())
                    .time(order.since());
        }

        <T> Writer list(List<T> items, Consumer<T> each) {
            number(items.size());
            items.forEach(each);
            return this;
        }

        <T> Writer optional(Optional<T> item, Consumer<T> write) {
            flag(item.isPresent());
            item.ifPresent(write);
            return this;
        }

        byte[] bytes() {
            return out.toByteArray();
        }

        private Writer block(byte[] bytes) {
            number(bytes.length);
            out.writeBytes(bytes);
            return this;
        }
    }

    static final class Reader {
        private final ByteBuffer in;

        Reader(byte[] value) {
            in = ByteBuffer.wrap(value);
            if (in.get() != VERSION) {
                throw new BadInputException("the venue's state was written by a later release of Carnet");
            }
        }

        long number() {
            long value = 0;
            int part = MORE;
            for (int shift = 0; (part & MORE) != 0; shift += BITS) {
                part = in.get();
                value |= (long) (part & (MORE - 1)) << shift;
            }
            return (value >>> 1) ^ -(value & 1);
        }

        int integer() {
            return Math.toIntExact(number());
        }

        boolean flag() {
            return number() != 0;
        }

        String text() {
            return new String(block(), UTF_8);
        }

        BigDecimal decimal() {
            int scale = integer();
            return new BigDecimal(new BigInteger(block()), scale);
        }

        Instant time() {
            return Instant.ofEpochSecond(number(), number());
        }

        Order order() {
            return new Order(
                    integer(), number(), text(), text(), flag() ? Side.BUY : Side.SELL, decimal(), number(), time());
        }

        <T> List<T> list(Supplier<T> each) {
            List<T> items = new ArrayList<>();
            for (int left = integer(); left > 0; left--) {
                items.add(each.get());
            }
            return Collections.unmodifiableList(items);
        }

        <T> Optional<T> optional(Supplier<T> item) {
            return flag() ? Optional.of(item.get()) : Optional.empty();
        }

        private byte[] block() {
            byte[] bytes = new byte[integer()];
            in.get(bytes);
            return bytes;
        }
    }
}
