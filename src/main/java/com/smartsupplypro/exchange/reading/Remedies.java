package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.i18n.Message;
import java.util.List;

/** The options that cure a refused file. */
public final class Remedies {
    public static final Remedy CREATE_SUPPLIERS = Remedy.advising("import.remedy.suppliers", "createSuppliers=true");
    public static final Remedy CREATE_LOCATIONS = Remedy.advising("import.remedy.locations", "createLocations=true");
    public static final Remedy SAME_NAMES = Remedy.advising("import.remedy.names", "sameNames=appendSku");
    public static final Remedy DEFAULT_SUPPLIER = Remedy.advising("import.remedy.supplier", "default=supplier:");
    public static final Remedy DEFAULT_PRICE = Remedy.advising("import.remedy.price", "default=price:");
    public static final Remedy DEFAULT_PRODUCT = Remedy.advising("import.remedy.product", "default=product:");
    public static final Remedy SALES_OR_PURCHASES = Remedy.advising("import.remedy.reason", "as=sales", "as=purchases");
    public static final Remedy AS_DEMAND = Remedy.advising("import.remedy.demand", "as=demand");
    public static final Remedy NEGATIVE_STOCK = Remedy.advising("import.remedy.negative", "negativeStock=zero");
    public static final Remedy SKIP_FAULTY = Remedy.advising("import.remedy.skip", "skipFaulty=true");
    public static final Remedy REVALUE = Remedy.of("revalue=true");
    public static final Remedy REPEATED = Remedy.of("onlyNew=true", "force=true");

    static final Remedy NO_HEADER = Remedy.advising("import.remedy.header", "header=false");
    static final Remedy DECIMAL_MARK = Remedy.of("decimal=comma", "decimal=point");
    static final Remedy DATE_ORDER = Remedy.of("dateOrder=dmy", "dateOrder=mdy");

    private Remedies() {}

    public static Remedy leavingOut(String title) {
        return new Remedy(Message.of("import.remedy.ignore", title), List.of("map=" + title + ":ignore"));
    }
}
