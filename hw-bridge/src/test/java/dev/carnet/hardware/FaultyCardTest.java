package dev.carnet.hardware;

import static dev.carnet.hardware.Commands.ping;
import static dev.carnet.hardware.FakeCard.COMMANDS_READ;
import static dev.carnet.hardware.FakeCard.EVENTS_WRITTEN;
import static dev.carnet.hardware.FakeCard.RESET_DONE;
import static dev.carnet.sbe.device.EventFlagsBits.LAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.carnet.device.Capacity;
import dev.carnet.device.EventSink;
import dev.carnet.sbe.device.DoneWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are no card, and cards that lie. */
@Tag("slow")
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class FaultyCardTest {
    @TempDir
    private Path folder;

    @BeforeAll
    static void build() {
        Models.library();
    }

    @Test
    void aCardBuiltFromTheManualWorks() throws IOException {
        try (FakeCard fake = new FakeCard(file(), once(card -> card.give(LAST)));
                NativeDevice card = NativeDevice.card(file())) {
            ping(card);

            assertThat(card.capacity()).isEqualTo(new Capacity(2, 3, 4, 5));
            assertThat(fake.get(0x48)).as("events read").isOne();
        }
    }

    @Test
    void whatIsNoCardIsRefusedUnharmed() throws IOException {
        refused(file(), "No such file");
        refused(folder, "neither a file nor a UIO device");
        Models.run("mkfifo", folder.resolve("pipe").toString());
        refused(folder.resolve("pipe"), "neither a file nor a UIO device");
        refused(Files.createFile(file()), "too short: it has 0 bytes");
        String notes = "my notes\n".repeat(2_000);
        refused(Files.writeString(file(), notes), "not a Carnet device");
        assertThat(file()).hasContent(notes);
    }

    @ParameterizedTest
    @CsvSource({
        "0x00, -1, is not a Carnet device",
        "0x04, 2, has layout version 2",
        "0x08, 99, has schema version 99",
        "0x0C, 0, impossible sizes",
        "0x10, 65536, impossible sizes",
        "0x14, -1, impossible sizes",
        "0x18, 2000000, impossible sizes",
        "0x1C, 0, impossible sizes",
        "0x1C, -2147483648, impossible sizes",
        "0x20, 48, impossible sizes",
        "0x20, 128, is too short",
        "0x84, 1, impossible count of commands"
    })
    void aWrongRegisterIsRefusedAndTheCardLetGo(int register, int value, String cause) throws IOException {
        try (FakeCard fake = new FakeCard(file(), card -> {})) {
            int right = fake.get(register);
            fake.set(register, value);
            refused(file(), cause);

            fake.set(register, right);
            NativeDevice.card(file()).close();
        }
    }

    static Stream<Arguments> lies() {
        return Stream.of(
                lie("impossible count of commands", card -> card.set(COMMANDS_READ, 2)),
                lie("impossible count of events", card -> card.set(EVENTS_WRITTEN, FakeCard.SLOTS + 1)),
                lie("impossible count of events", card -> card.set(EVENTS_WRITTEN, -1)),
                lie("was reset or removed", card -> card.set(RESET_DONE, -1)),
                lie("unknown header", once(card -> card.give(-1, 0, LAST))),
                lie("of cycle 7 after 7", card -> card.give(DoneWords.HEADER, 7, 0)),
                lie("no last one", card -> card.give(0)),
                lie("has stopped answering", card -> {
                    card.give(0);
                    LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lies")
    void aLieFailsTheCardForGood(String cause, Consumer<FakeCard> behaviour) throws IOException {
        try (FakeCard fake = new FakeCard(file(), behaviour);
                NativeDevice card = NativeDevice.card(file(), Duration.ofSeconds(1))) {
            assertThatThrownBy(() -> ping(card))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining(cause);
            assertThatThrownBy(() -> ping(card)).hasMessageContaining(cause);
            assertThat(fake.get(0x44)).as("commands written").isOne();
        }
    }

    @Test
    void aCardThatStartsAgainUnderTheSameRequestHasBeenReset() throws IOException {
        AtomicBoolean answered = new AtomicBoolean();
        Consumer<FakeCard> first = once(card -> card.give(LAST));
        try (FakeCard fake = new FakeCard(file(), card -> {
                    if (!answered.getAndSet(true)) {
                        first.accept(card);
                    }
                });
                NativeDevice card = NativeDevice.card(file())) {
            ping(card);
            fake.set(COMMANDS_READ, 0);
            fake.set(EVENTS_WRITTEN, 0);

            assertThatThrownBy(() -> ping(card)).hasMessageContaining("was reset or removed");
        }
    }

    @Test
    void anEventThatNobodyAskedForIsNotTakenForTheNextAnswer() throws IOException {
        try (FakeCard fake = new FakeCard(file(), card -> {});
                NativeDevice card = NativeDevice.card(file())) {
            fake.give(LAST);

            assertThatThrownBy(() -> ping(card)).hasMessageContaining("answers no command");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, the sink is puzzled", "false, no last one"})
    void aSinksFaultIsReportedUnlessTheCardCausedIt(boolean sound, String cause) throws IOException {
        EventSink puzzled = event -> {
            throw new IllegalStateException("the sink is puzzled");
        };
        try (FakeCard fake = new FakeCard(file(), sound ? once(card -> card.give(LAST)) : card -> card.give(0));
                NativeDevice card = NativeDevice.card(file())) {
            assertThatThrownBy(() -> card.execute(Commands.resume(), puzzled)).hasMessageContaining(cause);
            assertThatThrownBy(() -> ping(card)).hasMessageContaining(cause);
            assertThat(fake.get(0x44)).as("commands written").isOne();
        }
    }

    private static Arguments lie(String cause, Consumer<FakeCard> behaviour) {
        return arguments(cause, behaviour);
    }

    private static Consumer<FakeCard> once(Consumer<FakeCard> answer) {
        return card -> {
            if (card.get(COMMANDS_READ) == 0) {
                card.set(COMMANDS_READ, 1);
                answer.accept(card);
            }
        };
    }

    private static void refused(Path file, String cause) {
        assertThatThrownBy(() -> NativeDevice.card(file))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(cause);
    }

    private Path file() {
        return folder.resolve("card");
    }
}
