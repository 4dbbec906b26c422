package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.util.List;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** Fields broke their constraints in a place where no controller checked them, such as an import or a merged update. */
@Getter
public class InvalidFieldsException extends DomainException {
    /** The number of all faults, where only the first ones are listed. */
    private final @Nullable Integer faultCount;

    public InvalidFieldsException(List<FieldFault> faults) {
        this(Message.of("error.validation", FieldFault.describe(faults)), faults, null);
    }

    public InvalidFieldsException(Message summary, List<FieldFault> listed, @Nullable Integer faultCount) {
        super(summary);
        this.faultCount = faultCount;
        blaming(listed);
    }
}
