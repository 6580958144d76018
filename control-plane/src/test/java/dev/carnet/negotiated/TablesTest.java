package dev.carnet.negotiated;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.text.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BLOCKS          | BAX,8,9,10,no,15m               | an earlier row has some of these months
            BLOCKS          | CGB,2,3,10,no,15m               | an earlier row has some of these months
            BLOCKS          | SXF,3,2,10,no,15m               | column to-month
            BLOCKS          | SXF,,,0,no,15m                  | column minimum
            BLOCKS          | CBG,,,10,no,15m                 | no row in contracts.csv
            BLOCKS_AT_CLOSE | CGB,100,15m,0,0,16:00,montreal  | column round-to
            BLOCKS_AT_CLOSE | CGB,100,15m,1,0,16:00,paris     | column zone
            BASIS_CROSSES   | CGB,80,0.9,09:30,17:00,14:00    | column coverage
            BASIS_CROSSES   | CGB,80%,0.9,15:00,17:00,14:00   | the hours end before they start
            GUARANTEES      | OGB,50%,0s                      | column wait
            GUARANTEES      | ETF-OPTION,50%,5s               | has a row already
            """)
    void aWrongRowIsRefusedWithItsCause(TableName table, String row, String cause) {
        Tables shipped = Tables.shipped();
        assertThatThrownBy(() -> new Rulebook(shipped.with(table, shipped.text(table) + row + "\n")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(table.file(), cause);
    }
}
