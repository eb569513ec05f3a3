package com.acme.shop;

import java.util.Currency;

/** The one place that reads system properties. */
public record Settings(Currency currency) {
    public static Settings load() {
        return new Settings(Currency.getInstance(System.getProperty("shop.currency", "EUR")));
    }
}
