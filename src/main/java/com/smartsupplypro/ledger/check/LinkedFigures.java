package com.smartsupplypro.ledger.check;

import com.smartsupplypro.i18n.Message;
import java.util.function.Consumer;

/** A higher feature's figures that follow from the entries. The ledger check has them worked out again. */
public interface LinkedFigures {
    void check(Consumer<Message> report);
}
