package com.smartsupplypro.analytics.journal;

record AccountsResponse(
        long version,
        String stock,
        String openingStock,
        String purchases,
        String cogs,
        String production,
        String writeOff,
        String priceVariance) {}
