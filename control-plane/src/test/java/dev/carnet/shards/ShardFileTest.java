package dev.carnet.shards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardFileTest {
    @TempDir
    Path dir;

    @Test
    void readsASpreadsheetsFile() throws IOException {
        ShardFile file = read("\uFEFFShard;Node;Token file;Products\r\nRates;127.0.0.1:1;a;\r\n"
                + "b;127.0.0.1:10, 127.0.0.1:20;b;sxf, sxm\r\n;;;\r\n");
        assertThat(file.channels())
                .containsExactly("aeron:udp?endpoint=127.0.0.1:1", "cluster:127.0.0.1:10,127.0.0.1:20");
        assertThat(file.of("SXM").tokenFile()).isEqualTo(dir.resolve("b"));
        assertThat(file.of("CGB").name()).isEqualTo("rates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,127.0.0.1:2,t,SXF | two shards are named a",
                "b,127.0.0.1:1,t,SXF | 127.0.0.1:1 is there twice",
                "b,127.0.0.1,t,SXF | is not HOST:PORT",
                "b,127.0.0.1:2,,SXF | token-file: the cell is empty",
                "b,127.0.0.1:2,t, | only the first shard may name no product",
                "b,127.0.0.1:2,t,cgb | CGB is also on a",
                "b,127.0.0.1:2,t,SXF,SXM | under no column"
            })
    void aWrongRowIsNamed(String row, String cause) {
        assertThatThrownBy(() -> read("shard,node,token-file,products\na,127.0.0.1:1,t,CGB\n" + row))
                .hasMessageContaining("line 3")
                .hasMessageContaining(cause);
    }

    private ShardFile read(String text) throws IOException {
        return ShardFile.read(Files.writeString(dir.resolve("shards.csv"), text));
    }
}
