package com.smartsupplypro.web;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.locks.LockWaits;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/** Receives files side by side, and lets one at a time into memory. A client that stalls has no turn to hold. */
@Component
@RequiredArgsConstructor
public class Uploads {
    private static final int MOST_BYTES = 25 << 20;
    private static final String LIMIT = "error.limit.import.size";

    private final RequestThreads threads;
    private final LockWaits waits;
    private final Semaphore turn = new Semaphore(1, true);

    /** The file is the multipart field {@code file}, or else the whole body. */
    public <T> T withFileOf(HttpServletRequest request, Function<byte[], T> work) throws IOException {
        return withFileOf(request, MOST_BYTES, LIMIT, work);
    }

    public <T> T withFileOf(HttpServletRequest request, int mostBytes, String limitKey, Function<byte[], T> work)
            throws IOException {
        try (Spool spool = new Spool()) {
            threads.aside(() -> {
                receive(request, mostBytes, limitKey, spool.out());
                waits.deadline().acquire(turn);
            });
            try {
                return work.apply(spool.bytes());
            } finally {
                turn.release();
            }
        }
    }

    /** What the client calls the file of a form that has been received. */
    public static Optional<String> fileNameIn(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getNativeRequest(request, MultipartRequest.class))
                .map(form -> form.getFile("file"))
                .map(MultipartFile::getOriginalFilename);
    }

    private static void receive(HttpServletRequest request, int mostBytes, String limitKey, OutputStream out) {
        try {
            MultipartRequest form = WebUtils.getNativeRequest(request, MultipartRequest.class);
            if (form == null) {
                LimitedBody.copy(request.getInputStream(), request.getContentLengthLong(), mostBytes, limitKey, out);
                return;
            }
            List<MultipartFile> files = form.getFiles("file");
            if (files.size() != 1) {
                throw InvalidRequestException.inField("file", Message.of("import.file.missing"));
            }
            try (InputStream content = files.get(0).getInputStream()) {
                LimitedBody.copy(content, files.get(0).getSize(), mostBytes, limitKey, out);
            }
        } catch (IOException e) {
            throw InvalidRequestException.businessRuleViolation("error.request.incomplete");
        }
    }
}
