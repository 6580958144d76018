package dev.carnet.recovery;

import static io.aeron.protocol.DataHeaderFlyweight.BEGIN_FLAG;
import static io.aeron.protocol.DataHeaderFlyweight.END_FLAG;
import static io.aeron.protocol.DataHeaderFlyweight.HEADER_LENGTH;
import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.cluster.RecordingLog;
import io.aeron.cluster.codecs.MessageHeaderDecoder;
import io.aeron.cluster.codecs.NewLeadershipTermEventDecoder;
import io.aeron.cluster.codecs.SessionMessageHeaderDecoder;
import io.aeron.logbuffer.FrameDescriptor;
import io.aeron.protocol.DataHeaderFlyweight;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.agrona.BitUtil;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Reads the log in a stopped member's folder, as Aeron's archive wrote it. */
final class ClusterLog {
    interface Reader {
        void onTerm(long term);

        void onMessage(long sender, long timeNs, DirectBuffer message) throws IOException;
    }

    private ClusterLog() {}

    static void read(Path dir, Reader reader) throws IOException {
        byte[] segment = segments(dir);
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        DataHeaderFlyweight frame = new DataHeaderFlyweight(new UnsafeBuffer(segment));
        for (int at = 0; frame.frameLength() > 0; frame.wrap(segment, at, HEADER_LENGTH)) {
            if (frame.headerType() == DataHeaderFlyweight.HDR_TYPE_DATA) {
                if ((frame.flags() & BEGIN_FLAG) != 0) {
                    message.reset();
                }
                message.write(segment, at + HEADER_LENGTH, frame.frameLength() - HEADER_LENGTH);
                if ((frame.flags() & END_FLAG) != 0) {
                    deliver(new UnsafeBuffer(message.toByteArray()), reader);
                }
            }
            at += BitUtil.align(frame.frameLength(), FrameDescriptor.FRAME_ALIGNMENT);
        }
    }

    /** Any thread may ask, while the member runs. */
    static boolean hasSnapshot(Path dir) {
        try (RecordingLog recordings = recordings(dir)) {
            return recordings.getLatestSnapshot(0) != null;
        }
    }

    /** The files end to end, and then an empty frame. Each is named for its place in the log. */
    private static byte[] segments(Path dir) throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (RecordingLog recordings = recordings(dir)) {
            String prefix = "cluster/archive/" + recordings.findLastTermRecordingId() + "-";
            for (Path next; Files.exists(next = dir.resolve(prefix + log.size() + ".rec")); ) {
                Files.copy(next, log);
            }
        }
        assertThat(log.size()).as("the log's length").isPositive();
        log.write(new byte[HEADER_LENGTH]);
        return log.toByteArray();
    }

    private static RecordingLog recordings(Path dir) {
        return new RecordingLog(dir.resolve("cluster/consensus").toFile(), false);
    }

    private static void deliver(DirectBuffer entry, Reader reader) throws IOException {
        MessageHeaderDecoder header = new MessageHeaderDecoder().wrap(entry, 0);
        if (header.templateId() == NewLeadershipTermEventDecoder.TEMPLATE_ID) {
            reader.onTerm(new NewLeadershipTermEventDecoder()
                    .wrapAndApplyHeader(entry, 0, header)
                    .leadershipTermId());
        } else if (header.templateId() == SessionMessageHeaderDecoder.TEMPLATE_ID) {
            SessionMessageHeaderDecoder sent = new SessionMessageHeaderDecoder().wrapAndApplyHeader(entry, 0, header);
            DirectBuffer message = new UnsafeBuffer(entry, sent.limit(), entry.capacity() - sent.limit());
            reader.onMessage(sent.clusterSessionId(), sent.timestamp(), message);
        }
    }
}
