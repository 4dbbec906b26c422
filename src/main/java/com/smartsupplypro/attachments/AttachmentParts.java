package com.smartsupplypro.attachments;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The bytes of the files, and of their thumbnails. */
@Repository
@RequiredArgsConstructor
public class AttachmentParts {
    /** SQL for the first picture of the {@code item i}. */
    public static final String IMAGE_OF_ITEM =
            "(select min(a.id + 0) from attachment a where a.owner_id = i.id and a.owner_kind = 'ITEM' and a.picture)";

    private static final int PART_BYTES = 48 << 10;
    private static final long IDS_OF_ONE = 1000;
    private static final long THUMBNAIL = IDS_OF_ONE - 1;

    private final JdbcClient jdbc;

    void insert(long attachmentId, byte[] content) {
        for (int start = 0; start < content.length; start += PART_BYTES) {
            insertPart(
                    attachmentId * IDS_OF_ONE + start / PART_BYTES,
                    Arrays.copyOfRange(content, start, Math.min(content.length, start + PART_BYTES)));
        }
    }

    void insertThumbnail(long attachmentId, byte[] content) {
        insertPart(attachmentId * IDS_OF_ONE + THUMBNAIL, content);
    }

    /** A part at a time. */
    void copy(long attachmentId, int byteCount, OutputStream out) throws IOException {
        for (int part = 0; part * PART_BYTES < byteCount; part++) {
            out.write(find(attachmentId * IDS_OF_ONE + part)
                    .orElseThrow(() -> Ids.ATTACHMENT.notFound(Ids.ATTACHMENT.format(attachmentId))));
        }
    }

    Optional<byte[]> thumbnailOf(long attachmentId) {
        return find(attachmentId * IDS_OF_ONE + THUMBNAIL);
    }

    void delete(long attachmentId) {
        jdbc.sql("delete from attachment_part where id between ? and ?")
                .params(attachmentId * IDS_OF_ONE, attachmentId * IDS_OF_ONE + THUMBNAIL)
                .update();
    }

    private Optional<byte[]> find(long id) {
        return new Select(jdbc, "content", "attachment_part")
                .where("id = ?", id)
                .one((row, n) -> row.getBytes(1));
    }

    private void insertPart(long id, byte[] content) {
        jdbc.sql("insert into attachment_part (id, content) values (?, ?)")
                .param(id)
                .param(content)
                .update();
    }
}
