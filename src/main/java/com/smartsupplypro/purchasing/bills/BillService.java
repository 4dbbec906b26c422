package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.attachments.AttachmentOwner;
import com.smartsupplypro.attachments.AttachmentService;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Keeps drafts, which change nothing in the books. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class BillService {
    private final BillRepository bills;
    private final BillValidator validator;
    private final BillMapper mapper;
    private final BillQueries queries;
    private final BillEvents events;
    private final AttachmentService attachments;
    private final BusinessCalendar calendar;

    public BillResponse create(@Valid BillRequest request) {
        Bill bill =
                bills.saveAndFlush(new Bill(validator.checked(request, Ids.NONE), CurrentUser.email(), calendar.now()));
        BillResponse created = queries.get(Ids.BILL.format(bill.getId()));
        events.changed("bill.created", null, created);
        return created;
    }

    BillResponse update(String id, @Valid BillRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        Bill bill = validator.lockExisting(id, expected);
        expected.check(bill.getVersion(), request.version(), Bill.class);
        bill.checkDraft();
        BillResponse before = queries.get(id);
        BillRequest wanted = named.overlay(request, mapper.toRequest(bill));
        if (!Objects.equals(wanted.currency(), bill.getCurrency())) {
            // The stored rate was another currency's.
            wanted = new NamedFields(Set.of("exchangeRate")).overlay(request, wanted);
        }
        bill.revise(validator.checked(wanted, bill.getId()), calendar.now());
        bills.flush();
        BillResponse after = queries.get(id);
        events.changed("bill.updated", before, after);
        return after;
    }

    void delete(String id, ExpectedVersion expected) {
        Bill bill = validator.lockExisting(id, expected);
        bill.checkDraft();
        events.changed("bill.deleted", queries.get(id), null);
        attachments.deleteAll(AttachmentOwner.BILL, bill.getId());
        bills.delete(bill);
    }
}
