package dev.carnet.products;

import dev.carnet.rules.TradingDay;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Values;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --date} option. */
final class DateOption {
    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = "Answer as on this day, such as 2026-03-02. Default: today in Montréal.")
    private @Nullable String text;

    LocalDate date() {
        try {
            return text == null ? LocalDate.now(TradingDay.MONTREAL) : Values.date(text);
        } catch (BadInputException e) {
            throw e.at("--date");
        }
    }
}
