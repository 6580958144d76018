package dev.carnet.finals;

import dev.carnet.products.Catalogue;
import dev.carnet.products.ContractMonth;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An index's official opening level on the final settlement day. */
record OpeningLevel(Optional<Integer> decimals) implements Formula {
    @Override
    public Working price(ContractMonth month, Catalogue catalogue, Source source) {
        LocalDate day = Formula.dayOf(month);
        Series levels = Series.openingLevels(source);
        levels.require(List.of(day));
        BigDecimal level = levels.on(day);
        Map<String, Object> input = new LinkedHashMap<>();
        input.put("date", day.toString());
        input.put("level", level);
        return new Working(
                decimals.map(scale -> level.setScale(scale, RoundingMode.HALF_UP))
                        .orElse(level),
                Method.OPENING,
                "the index's opening level on " + day,
                List.of(input));
    }
}
