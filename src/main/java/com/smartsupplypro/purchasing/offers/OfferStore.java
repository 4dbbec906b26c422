package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.util.StringUtils;

/** An item's lock covers its offers. */
@Repository
@RequiredArgsConstructor
class OfferStore {
    private static final String SET = """
            item_id = ?, supplier_id = ?, unit_cost = ?, currency = ?, supplier_sku = ?, search_sku = ?, pack_size_milli = ?,
            minimum_order_milli = ?, lead_time_days = ?, breaks = ?, preferred = ?""";

    private final JdbcTemplate jdbc;
    private final Vendor vendor;

    long newId() {
        return vendor.nextValues(jdbc, "offer_seq", 1).get(0);
    }

    void insert(Offer offer) {
        write(
                "insert into offer (" + SET.replace(" = ?", "") + ", id, version) values (" + "?, ".repeat(12) + "0)",
                offer);
    }

    void update(Offer offer) {
        write("update offer set " + SET + ", version = version + 1 where id = ?", offer);
    }

    void delete(long id) {
        jdbc.update("delete from offer where id = ?", id);
    }

    static List<PriceBreak> breaksIn(String column) {
        return Stream.of(StringUtils.tokenizeToStringArray(column, " "))
                .map(step -> step.split("=", 2))
                .map(step -> new PriceBreak(Quantity.of(new BigDecimal(step[0])), new BigDecimal(step[1])))
                .toList();
    }

    private void write(String sql, Offer offer) {
        if (offer.preferred()) {
            jdbc.update(
                    "update offer set preferred = false, version = version + 1 where item_id = ? and preferred and id <> ?",
                    offer.itemId(),
                    offer.id());
        }
        Terms terms = offer.terms();
        jdbc.update(
                sql,
                Columns.row(
                        offer.itemId(),
                        offer.supplierId(),
                        terms.unitCost(),
                        terms.currency(),
                        terms.supplierSku(),
                        terms.supplierSku() == null ? null : Texts.searchable(terms.supplierSku()),
                        terms.packSize(),
                        terms.minimumOrder(),
                        terms.leadTimeDays(),
                        terms.breaks().stream()
                                .map(step -> step.from() + "=" + step.unitCost().toPlainString())
                                .collect(Collectors.joining(" ")),
                        offer.preferred(),
                        offer.id()));
    }
}
