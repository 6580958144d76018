package dev.carnet.scenario;

import static dev.carnet.cli.Call.carnet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios under tables that are not the shipped ones. */
class OwnRulesTest {
    @TempDir
    private Path folder;

    @Test
    void theOptionGivesEveryFileItsTables() throws IOException {
        Path file = Files.writeString(folder.resolve("break.scn"), """
                list CGBM26 prev-settle=120
                14:00 wait
                15:00 wait
                expect state state=CLOSED
                """);

        assertThat(carnet("run", "--rules", "../examples/three-sessions", file).status())
                .isZero();
        assertThat(carnet("run", file).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OPEN,06:00;CLOSED,12:00;PRE_OPEN,11:00 | line 5: the timetable overlaps: PRE_OPEN at 11:00 is not later than CLOSED at 12:00
            OPEN,06:00;CLOSED,06:00                | line 4: the timetable overlaps
            OPEN,06:00;OPEN,08:00;CLOSED,16:00     | line 4: OPEN at 08:00 cannot follow OPEN
            OPEN,06:00;PRE_CLOSE,15:00;OPEN,15:10  | line 5: OPEN at 15:10 cannot follow PRE_CLOSE
            OPEN,06:00;HALTED,15:00                | line 4: HALTED at 15:00 cannot follow OPEN
            PRE_OPEN,;OPEN,06:00;CLOSED,16:00      | line 3: the time is missing
            OPEN,06:00;CLOSED,16:00                | line 3: the timetable has no times in column early-close
            PRE_OPEN,05:00;OPEN,06:00              | line 4: in column time the day ends OPEN
            """)
    void aWrongTimetableIsRefusedAndNothingRuns(String rows, String cause) throws IOException {
        Files.writeString(
                folder.resolve("timetable.csv"),
                "# carnet-table 1\ntimetable,state,time,early-close\nrates," + rows.replace(";", "\nrates,"));
        Path file = Files.writeString(folder.resolve("own.scn"), "rules .\nlist BAXM26 prev-settle=97");

        Call call = carnet("run", file);

        assertThat(call.err()).startsWith(file + ":1: ").contains("timetable.csv, " + cause);
        assertThat(call.out()).isEmpty();
        assertThat(call.status()).isEqualTo(2);
    }
}
