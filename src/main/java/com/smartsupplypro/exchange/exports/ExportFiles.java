package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.Downloads;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Sends tables and reports as files, in the request's language. */
@Component
@RequiredArgsConstructor
class ExportFiles {
    static final String CSV = "text/csv";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Catalog catalog;
    private final BusinessCalendar calendar;
    private final Downloads downloads;

    enum Format {
        CSV,
        XLSX
    }

    record Form(
            @Schema(description = "CSV, if absent") @Nullable
            Format format) {}

    record Audience(
            @Schema(description = "For people: with a heading, and with titles in the request's language") @Nullable
            Boolean readable) {}

    /** For a layout whose titles are message keys. */
    void sendTranslated(String titleKey, Report.Table<?> table, Form form, HttpServletResponse response)
            throws IOException {
        sendFile(
                translate(Message.of(titleKey)),
                table.layout().name + "-" + calendar.today(),
                form,
                response,
                writer -> table.writeTranslated(writer, this::translate));
    }

    <T> void send(Layout<T> layout, Consumer<Consumer<T>> rows, Form form, HttpServletResponse response)
            throws IOException {
        send(layout, calendar.today().toString(), rows, form, response);
    }

    <T> void send(Layout<T> layout, String days, Consumer<Consumer<T>> rows, Form form, HttpServletResponse response)
            throws IOException {
        sendFile(layout.name, layout.name + "-" + days, form, response, writer -> {
            writer.writeTitles(layout.titles());
            rows.accept(row -> Uncheck.run(() -> writer.write(layout.cellsOf(row))));
        });
    }

    void send(Report<?> report, Form form, Audience audience, HttpServletResponse response) throws IOException {

        String name = report.data().layout().name;
        if (Boolean.TRUE.equals(audience.readable())) {
            sendFile(
                    translate(Message.of(report.titleKey())),
                    name + "-" + report.days(),
                    form,
                    response,
                    writer -> report.writeReadable(writer, this::translate));
        } else {
            sendFile(
                    name,
                    name + "-" + report.days(),
                    form,
                    response,
                    writer -> report.writeData(writer, this::translate));
        }
    }

    private String translate(Message message) {
        return catalog.translate(message, LocaleContextHolder.getLocale().getLanguage());
    }

    private void sendFile(
            String sheet, String fileName, Form form, HttpServletResponse response, IOConsumer<RowWriter> content)
            throws IOException {
        boolean workbook = form.format() == Format.XLSX;
        downloads.sendFile(
                response, workbook ? XLSX : CSV + ";charset=UTF-8", fileName + (workbook ? ".xlsx" : ".csv"), out -> {
                    RowWriter writer = workbook
                            ? new WorkbookRows(out, sheet, calendar.zone())
                            : new CsvRows(out, LocaleContextHolder.getLocale());
                    content.accept(writer);
                    writer.finish();
                });
    }
}
