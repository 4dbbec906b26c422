package com.smartsupplypro.stock.closing;

import java.util.List;
import org.mapstruct.Mapper;

@Mapper
interface ClosingMapper {
    List<BooksResponse.Change> toChanges(List<Closing> closings);
}
