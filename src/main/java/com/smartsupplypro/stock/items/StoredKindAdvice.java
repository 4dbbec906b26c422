package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.web.PathId;
import java.lang.reflect.Type;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Lets the constraints judge an update that names no kind by the stored one, so that a made item needs no supplier or price. */
@ControllerAdvice
@Order(0)
@RequiredArgsConstructor
class StoredKindAdvice extends RequestBodyAdviceAdapter {
    private final ItemDirectory items;

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return type == ItemRequest.class;
    }

    @Override
    public Object afterBodyRead(
            Object body,
            HttpInputMessage input,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        ItemRequest request = (ItemRequest) body;
        long id = Ids.ITEM.parse(PathId.current());
        return id == Ids.NONE || !request.mayDependOnStoredKind()
                ? request
                : RecordType.with(request, "kind", items.kindsOf(List.of(id)).get(id));
    }
}
