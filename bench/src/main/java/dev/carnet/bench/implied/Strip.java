package dev.carnet.bench.implied;

import static dev.carnet.client.Prices.NONE;

import dev.carnet.bench.flow.Command;
import dev.carnet.bench.flow.Extent;
import dev.carnet.client.ControlWriter;
import dev.carnet.client.InstrumentLimits;
import dev.carnet.client.InstrumentLimits.Bands;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.Leg;
import dev.carnet.client.Prices;
import dev.carnet.device.Capacity;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.TobSides;
import java.util.ArrayList;
import java.util.List;

/** Twelve quarterly BAX months and their 66 calendar spreads. Instrument 0 is left for another product. */
final class Strip {
    static final int MONTHS = 12;
    static final long GRAIN = Prices.toWire("0.005");

    /**
     * An outright, if it has no far month, or a spread.
     *
     * @param tick in grains
     */
    record Book(int id, int near, int far, int tick) {
        boolean isSpread() {
            return far >= 0;
        }

        /** Its value in grains, when the whole curve has moved by so many. */
        int value(int shift) {
            return isSpread() ? SLOPE * (far - near) : FRONT - SLOPE * near + shift;
        }
    }

    private static final int FRONT = 19_600;
    private static final int SLOPE = 10;
    private static final int FINE_MONTHS = 3;
    private static final int X_GRAINS = 200;
    private static final int Y_GRAINS = 100;

    static final List<Book> BOOKS = books();
    static final Capacity CAPACITY = new Capacity(BOOKS.size() + 1, Command.FIRMS, 1 << 16, 1 << 10);

    private Strip() {}

    /** Stages the books, open. Unless they are linked, a spread is a plain book that knows nothing of the months. */
    static void stage(ControlWriter control, boolean linked) {
        for (Book book : BOOKS) {
            control.setInstrument(book.id, limits(book));
            if (linked && book.isSpread()) {
                List<Leg> legs = List.of(new Leg(BOOKS.get(book.near).id, 1), new Leg(BOOKS.get(book.far).id, -1));
                control.setStrategy(book.id, legs, true);
            }
            control.setState(book.id, TradingState.OPEN);
        }
    }

    private static List<Book> books() {
        List<Book> books = new ArrayList<>();
        for (int month = 0; month < MONTHS; month++) {
            books.add(new Book(books.size() + 1, month, -1, tick(month)));
        }
        for (int near = 0; near < MONTHS; near++) {
            for (int far = near + 1; far < MONTHS; far++) {
                books.add(new Book(books.size() + 1, near, far, tick(near)));
            }
        }
        return List.copyOf(books);
    }

    private static int tick(int month) {
        return month < FINE_MONTHS ? 1 : 2;
    }

    private static InstrumentLimits limits(Book book) {
        long control = book.value(0) * GRAIN;
        long widths = book.isSpread() ? 2 * GRAIN : GRAIN;
        long x = X_GRAINS * widths;
        long y = Y_GRAINS * widths;
        return new InstrumentLimits(
                new Ticks(GRAIN, book.tick * GRAIN, NONE, book.isSpread() ? NONE : GRAIN),
                new Bands(control, control - x, control + x, control - y, control + y, NONE, TobSides.AGGRESSIVE),
                Extent.LARGEST_QUANTITY,
                0);
    }
}
