package com.acme.shop.catalog;

import java.math.BigDecimal;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
public class Product {
    private String name;
    private BigDecimal price;

    @FullTextField
    @KeywordField(name = "name_sort", sortable = Sortable.YES)
    public String getName() {
        return name;
    }

    @GenericField(sortable = Sortable.YES)
    public BigDecimal getPrice() {
        return price;
    }
}
