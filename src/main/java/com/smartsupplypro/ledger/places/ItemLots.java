package com.smartsupplypro.ledger.places;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.validation.Texts;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;

/** The lots of one locked item that a booking has met. A new one is stored only once stock has been booked with it. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class ItemLots {
    private final LotStore store;
    private final long itemId;
    private final Map<Long, LotDetails> known = new HashMap<>();
    private final Map<Name, Long> byName = new HashMap<>();
    private final Set<Long> unstored = new HashSet<>();
    /** Those whose date is from this booking. */
    private final Set<Long> dated = new HashSet<>();

    /** Those that this booking has blocked. */
    private final Set<Long> blocked = new HashSet<>();

    private record Name(boolean serial, String key) {}

    public void admit(LotDetails lot) {
        known.putIfAbsent(lot.id(), lot);
    }

    public LotDetails get(long id) {
        return id == LotDetails.NONE.id() ? LotDetails.NONE : Objects.requireNonNull(known.get(id));
    }

    /** The ids of the lots that a request names, in its order. A lot that has no date yet takes the request's. */
    public List<Long> obtain(Placement placement, boolean serial) {
        Map<Name, String> wanted = new LinkedHashMap<>();
        placement.lotNames().forEach(name -> wanted.put(new Name(serial, Texts.key(name)), name));
        for (LotDetails lot : store.withKeys(
                itemId, serial, unknownAmong(wanted).stream().map(Name::key).toList())) {
            admit(lot);
            byName.put(new Name(serial, Texts.key(lot.name())), lot.id());
        }
        List<Name> missing = unknownAmong(wanted);
        Iterator<Long> newIds = store.newIds(missing.size()).iterator();
        for (Name name : missing) {
            LotDetails lot =
                    new LotDetails(newIds.next(), Objects.requireNonNull(wanted.get(name)), serial, null, false);
            admit(lot);
            byName.put(name, lot.id());
            unstored.add(lot.id());
        }
        List<Long> ids = wanted.keySet().stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .toList();
        Optional.ofNullable(placement.expiresOn()).ifPresent(day -> ids.forEach(id -> date(get(id), day)));
        return ids;
    }

    /** The item's own lot for each of another's, by their ids. It takes over their dates, and is blocked where they are. */
    Map<Long, Long> adopt(List<LotDetails> others) {
        Map<Long, Long> own = new HashMap<>();
        for (LotDetails other : others) {
            if (!other.equals(LotDetails.NONE) && !own.containsKey(other.id())) {
                long id = obtain(new Placement(null, other.name(), other.expiresOn(), List.of(), false), other.serial())
                        .get(0);
                own.put(other.id(), id);
                if (other.blocked() && !get(id).blocked()) {
                    known.put(id, get(id).withBlocked(true));
                    blocked.add(id);
                }
            }
        }
        return own;
    }

    /** A new item has got its id only now. */
    public void write(long savedItemId, Set<Long> used) {
        List<LotDetails> added =
                used.stream().filter(unstored::contains).sorted().map(this::get).toList();
        used.stream()
                .filter(id -> (dated.contains(id) || blocked.contains(id)) && !unstored.contains(id))
                .map(this::get)
                .forEach(store::update);
        store.insert(savedItemId, added);
        unstored.removeAll(used);
        dated.removeAll(used);
        blocked.removeAll(used);
    }

    private List<Name> unknownAmong(Map<Name, String> wanted) {
        return wanted.keySet().stream()
                .filter(name -> !byName.containsKey(name))
                .toList();
    }

    private void date(LotDetails lot, LocalDate day) {
        LocalDate present = lot.expiresOn();
        if (present == null) {
            known.put(lot.id(), lot.withExpiresOn(day));
            dated.add(lot.id());
        } else if (!present.equals(day)) {
            DomainException refusal = dated.contains(lot.id())
                    ? InvalidRequestException.businessRuleViolation("stock.lot.two.dates", lot.name(), present, day)
                    : new BusinessStateException("stock.lot.other.date", lot.name(), present, day);
            throw refusal.blaming("expiresOn", day.toString());
        }
    }
}
