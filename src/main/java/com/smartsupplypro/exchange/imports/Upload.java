package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.web.LimitedBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/** The file of a request: the multipart field {@code file}, or else the whole body. */
final class Upload {
    private static final int MOST_BYTES = 25 << 20;
    private static final String LIMIT = "error.limit.import.size";

    private Upload() {}

    static byte[] of(HttpServletRequest request) {
        try {
            MultipartRequest form = WebUtils.getNativeRequest(request, MultipartRequest.class);
            if (form == null) {
                return LimitedBody.read(request.getInputStream(), request.getContentLengthLong(), MOST_BYTES, LIMIT);
            }
            List<MultipartFile> files = form.getFiles("file");
            if (files.size() != 1) {
                throw InvalidRequestException.inField("file", Message.of("import.file.missing"));
            }
            try (InputStream content = files.get(0).getInputStream()) {
                return LimitedBody.read(content, files.get(0).getSize(), MOST_BYTES, LIMIT);
            }
        } catch (IOException e) {
            throw InvalidRequestException.businessRuleViolation("error.request.incomplete");
        }
    }
}
