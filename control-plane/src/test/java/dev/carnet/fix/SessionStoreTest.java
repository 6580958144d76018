package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionStoreTest {
    @TempDir
    Path dir;

    @Test
    void anyRangeIsFoundBeforeAndAfterOpeningAgain() throws IOException {
        List<String> all = IntStream.rangeClosed(1, 3_000)
                .mapToObj(n -> n + "é".repeat(200))
                .toList();
        try (SessionStore store = open()) {
            for (int from = 0; from < all.size(); from += 30) {
                commit(store, "", all.subList(from, from + 30));
            }
            assertThat(get(store, 1_990, 2_100)).isEqualTo(all.subList(1_989, 2_100));
        }
        try (SessionStore store = open()) {
            for (int first = 1; first <= all.size(); first += 29) {
                assertThat(get(store, first, first + 40))
                        .isEqualTo(all.subList(first - 1, Math.min(all.size(), first + 40)));
            }
        }
    }

    @Test
    void aFileCutAnywhereKeepsOnlyWholeCommits() throws IOException {
        long first = twoCommits();
        byte[] whole = Files.readAllBytes(file());
        for (int length = 0; length < whole.length; length++) {
            Files.write(file(), Arrays.copyOf(whole, length));
            try (SessionStore store = open()) {
                commit(store, "z", List.of("later"));
            }
            try (SessionStore store = open()) {
                assertThat(states(store)).isEqualTo(length < first ? "z" : "xz");
                assertThat(get(store, 1, 9))
                        .isEqualTo(length < first ? List.of("later") : List.of("one", "two", "later"));
            }
        }
    }

    @Test
    void damageBeforeTheLastRecordIsRefusedAndLeftAsItIs() throws IOException {
        long first = twoCommits();
        byte[] whole = Files.readAllBytes(file());
        for (int at = 0; at < first; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 2;
            Files.write(file(), damaged);
            assertThatThrownBy(this::open)
                    .hasMessageContaining(
                            at == 0 ? "is of version 3" : at < RecordFile.START ? "is not a FIX" : "damaged at byte 4");
            assertThat(file()).hasBinaryContent(damaged);
        }
    }

    @Test
    void aResetCountsOnlyOnceCommitted() throws IOException {
        twoCommits();
        try (SessionStore store = open()) {
            store.reset();
        }
        try (SessionStore store = open()) {
            assertThat(store.getNextSenderMsgSeqNum()).isEqualTo(4);
            store.reset();
            commit(store, "w", List.of("anew"));
            assertThat(get(store, 1, 9)).containsExactly("anew");
        }
        try (SessionStore store = open()) {
            assertThat(states(store)).isEqualTo("w");
            assertThat(store.getNextTargetMsgSeqNum()).isEqualTo(7);
        }
    }

    /** Returns where the first ends. */
    private long twoCommits() throws IOException {
        try (SessionStore store = open()) {
            commit(store, "x", List.of("one", "two"));
            long first = Files.size(file());
            commit(store, "y", List.of("three"));
            return first;
        }
    }

    private static void commit(SessionStore store, String state, List<String> messages) throws IOException {
        for (String message : messages) {
            store.set(store.getNextSenderMsgSeqNum(), message);
            store.incrNextSenderMsgSeqNum();
        }
        store.commit(7, state.getBytes(ISO_8859_1));
    }

    private static List<String> get(SessionStore store, int first, int last) {
        List<String> found = new ArrayList<>();
        store.get(first, last, found);
        return found;
    }

    private static String states(SessionStore store) throws IOException {
        StringBuilder states = new StringBuilder();
        store.restore(state -> states.append(state.readLine()));
        return states.toString();
    }

    private SessionStore open() throws IOException {
        return SessionStore.open(file());
    }

    private Path file() {
        return dir.resolve("AAA.FIX44");
    }
}
