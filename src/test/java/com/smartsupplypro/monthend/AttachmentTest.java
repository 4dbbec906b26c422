package com.smartsupplypro.monthend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class AttachmentTest extends MonthEndTest {
    private static final byte[] PAGE = "<html><script>alert(1)</script></html>".getBytes(UTF_8);

    private String ofBolt;

    @BeforeEach
    void addBolt() {
        ofBolt = "/api/inventory/" + bought("Bolt", 1, "'tracking':'LOT'") + "/attachments";
    }

    @Test
    void aFileOfTenMegabytesComesBackByteForByteAndALargerOneIsRefused() {
        byte[] file = new byte[10 << 20];
        new Random(1).nextBytes(file);

        Reply stored = upload(ofBolt + "?name=noise.bin", file).is(201).has("/size", file.length);
        assertThat(Arrays.equals(admin.get(stored.header("Location")).is(200).bytes(), file))
                .isTrue();
        refused(413, "error.limit.attachment.size", () -> upload(ofBolt, Arrays.copyOf(file, file.length + 1)))
                .says("10 MB");
        upload(ofBolt, new byte[0]).is(400).blames("file");

        admin.delete(stored.header("Location")).is(204);
        admin.get(stored.header("Location")).is(404);
        assertThat(jdbc.sql("select count(*) from attachment_part")
                        .query(Long.class)
                        .single())
                .isZero();
    }

    @Test
    void aRecordTakesTwoHundredFilesAndAnotherOnceOneIsDeleted() {
        for (int i = 0; i < 200; i++) {
            upload(ofBolt, PAGE).is(201);
        }

        refused(409, "error.limit.attachments", () -> upload(ofBolt, PAGE)).says("200");
        upload("/api/inventory/" + bought("Nut", 1, "'tracking':'LOT'") + "/attachments", PAGE)
                .is(201);
        admin.delete("/api/attachments/" + admin.get(ofBolt).rows("id").get(0)).is(204);
        upload(ofBolt, PAGE).is(201);
    }

    @Test
    void aPageIsNeverShownWhateverItIsCalled() {
        for (byte[] file :
                List.of(PAGE, "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>".getBytes(UTF_8))) {
            Reply answer = admin.get(admin.with("Content-Type", "image/png")
                            .post(ofBolt + "?name=photo.png", file)
                            .is(201)
                            .header("Location")
                    + "?thumbnail=true");

            assertThat(answer.header("Content-Type")).isEqualTo("application/octet-stream");
            assertThat(answer.header("Content-Disposition")).startsWith("attachment;");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }
        item("Bolt").has("/imageId", "null");
    }

    @Test
    void picturesAndPdfsAreShownAndAnItemsFirstPictureIsItsImage() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("application/pdf", Invoices.pdf(true));
        files.put("image/png", picture("png"));
        files.put("image/jpeg", picture("jpeg"));
        files.put("image/webp", "RIFF\0\0\0\0WEBPVP8L".getBytes(UTF_8));
        files.forEach((type, file) -> {
            Reply answer =
                    admin.get(upload(ofBolt + "?name=page.html", file).is(201).header("Location"));
            assertThat(answer.header("Content-Type")).isEqualTo(type);
            assertThat(answer.header("Content-Disposition")).startsWith("inline;");
        });
        List<String> ids = admin.get(ofBolt).rows("id");

        item("Bolt").has("/imageId", ids.get(1));
        for (String id : ids.subList(1, 3)) {
            BufferedImage small = ImageIO.read(new ByteArrayInputStream(
                    admin.get("/api/attachments/" + id + "?thumbnail=true").bytes()));
            assertThat(List.of(small.getWidth(), small.getHeight())).containsExactly(240, 120);
        }
        admin.delete("/api/attachments/" + ids.get(1)).is(204);
        admin.get("/api/inventory/search").has("/content/0/imageId", ids.get(2));
    }

    @Test
    void aFormsFileKeepsItsNameWhichStaysTextInTheHeader() throws Exception {
        mvc.perform(MockMvcRequestBuilders.multipart(ofBolt)
                .file(new MockMultipartFile("file", "C:\\Scans\\Lieferschein \"Köln\".txt", "text/plain", PAGE))
                .with(SecurityMockMvcRequestPostProcessors.user(ADMIN).roles("USER")));

        Reply listed = admin.get(ofBolt).has("/0/name", "Lieferschein \"Köln\".txt");
        assertThat(admin.get("/api/attachments/" + listed.text("/0/id")).header("Content-Disposition"))
                .contains("filename*=UTF-8''Lieferschein%20%22K%C3%B6ln%22.txt");
        upload(ofBolt + "?name=a%0D%0AX:y", PAGE).is(400).blames("name");
    }

    @Test
    void eachKindOfRecordTakesFilesWhichGoWithADraftAndFollowAMerge() {
        buy("Bolt", 1, 1, "'lot':'A'");
        String order = "/api/purchase-orders/"
                + admin.post(
                                "/api/purchase-orders",
                                "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':1}]}"
                                        .formatted(supplier, id("Bolt")))
                        .id();
        String bill = BILLS + "/" + draft("01-10", billed("1 Bolt 1"));
        for (String record : List.of(
                order,
                bill,
                "/api/suppliers/" + supplier,
                "/api/lots/" + lot("Bolt", "A"),
                "/api/inventory/" + id("Bolt"))) {
            upload(record + "/attachments?dryRun=true", PAGE).is(200);
            String id = upload(record + "/attachments", PAGE).is(201).id();
            assertThat(admin.get(record + "/attachments").rows("id")).containsExactly(id);
            upload(record + "9999/attachments", PAGE).is(404);
        }

        admin.delete(order).is(204);
        admin.delete(bill).is(204);
        assertThat(jdbc.sql("select count(*) from attachment_part")
                        .query(Long.class)
                        .single())
                .isEqualTo(3);
        String other = admin.supplier("Other");
        String screw = bought("Screw", 1, "'tracking':'LOT'");
        admin.post("/api/inventory/" + screw + "/merge", "{'fromId':'" + id("Bolt") + "'}")
                .is(200);
        admin.post("/api/suppliers/" + other + "/merge", "{'fromId':'" + supplier + "'}")
                .is(200);
        admin.get("/api/suppliers/" + other + "/attachments").has("/0/ownerId", other);
        admin.get("/api/inventory/" + screw + "/attachments").has("/0/ownerId", screw);
    }

    private static byte[] picture(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4000, 2000, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }
}
