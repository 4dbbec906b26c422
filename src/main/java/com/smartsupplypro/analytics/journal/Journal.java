package com.smartsupplypro.analytics.journal;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.closing.FormerCosts;
import com.smartsupplypro.ledger.history.Purchases;
import com.smartsupplypro.ledger.totals.Flow;
import com.smartsupplypro.ledger.totals.TotalKey;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The stock side of the books, for the accounting program. It is made from the totals, and so agrees with the financial summary. */
@Component
@RequiredArgsConstructor
public class Journal {
    private final Totals totals;
    private final Purchases purchases;
    private final FormerCosts formerCosts;
    private final AccountsService accounts;
    private final BusinessCalendar calendar;
    private final Catalog catalog;

    public enum Period {
        DAY,
        MONTH
    }

    public record JournalOptions(
            @Schema(description = "Each day, if absent") @Nullable
            Period per) {}

    public record JournalRow(LocalDate date, String debit, String credit, BigDecimal amount, String text) {}

    public List<JournalRow> of(FiscalPeriod period, JournalOptions options, Locale language) {
        AccountsResponse names = accounts.get();
        Map<LocalDate, Map<ContraAccount, BigDecimal>> moves = new TreeMap<>();
        totals.read(() -> movesOf(period)).forEach((day, ofDay) -> {
            LocalDate date = options.per() == Period.MONTH
                    ? ObjectUtils.min(YearMonth.from(day).atEndOfMonth(), period.to())
                    : day;
            ofDay.forEach((account, amount) -> add(moves, date, account, amount));
        });
        Map<ContraAccount, String> texts = new EnumMap<>(ContraAccount.class);
        List<JournalRow> rows = new ArrayList<>();
        moves.forEach((date, ofDate) -> ofDate.forEach((account, amount) -> {
            String text = texts.computeIfAbsent(
                    account, first -> catalog.translate(Message.of(account.textKey), language.getLanguage()));
            if (amount.signum() > 0) {
                rows.add(new JournalRow(date, names.stock(), account.nameIn(names), amount, text));
            } else if (amount.signum() < 0) {
                rows.add(new JournalRow(date, account.nameIn(names), names.stock(), amount.negate(), text));
            }
        }));
        return rows;
    }

    /** By how much the stock's value has moved against each account. */
    private Map<LocalDate, Map<ContraAccount, BigDecimal>> movesOf(FiscalPeriod period) {
        Interval interval = period.interval(calendar);
        Map<LocalDate, Map<ContraAccount, BigDecimal>> moves = new HashMap<>();
        Map<TotalKey, Flow> flows = totals.within(interval, null);
        flows.forEach((key, flow) -> add(moves, key.day(), ContraAccount.of(key.reason()), flow.netValue()));
        forEachVariance(interval, (day, variance) -> {
            if (!day.isBefore(period.from()) && !day.isAfter(period.to())) {
                add(moves, day, ContraAccount.PURCHASES, variance.negate());
                add(moves, day, ContraAccount.PRICE_VARIANCE, variance);
            }
        });
        return moves;
    }

    /** What returns to suppliers are worth beyond their cost as received. So is a late entry of returns, but for a late correction of that cost. */
    private void forEachVariance(Interval interval, BiConsumer<LocalDate, BigDecimal> consumer) {
        List<Purchases.Return> returns = purchases.returns(null);
        if (returns.isEmpty()) {
            return;
        }
        FormerCosts.Known former = formerCosts.all();
        for (Purchases.Return back : returns) {
            LocalDate day = calendar.dayOf(back.time());
            Function<LocalDate, BigDecimal> costOn =
                    on -> back.moved().quantity().at(former.costOn(on, back.receiptId(), back.unitCost()));
            consumer.accept(day, back.moved().value().subtract(costOn.apply(day)));
            former.changesOf(back.receiptId())
                    .filter(day::isBefore)
                    .forEach(corrected -> consumer.accept(
                            corrected, costOn.apply(corrected.minusDays(1)).subtract(costOn.apply(corrected))));
        }
        purchases.lateReturns(interval).forEach(late -> consumer.accept(calendar.dayOf(late.time()), late.value()));
    }

    private static void add(
            Map<LocalDate, Map<ContraAccount, BigDecimal>> moves,
            LocalDate day,
            ContraAccount account,
            BigDecimal amount) {
        moves.computeIfAbsent(day, first -> new EnumMap<>(ContraAccount.class)).merge(account, amount, BigDecimal::add);
    }
}
