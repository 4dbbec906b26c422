package com.smartsupplypro.ledger.model;

import java.math.BigDecimal;
import lombok.With;

/** An entry's part in a build. {@code worth} is what an output gets of the build's cost, and {@code shared} says that there are other outputs. */
public record BuildPart(
        long buildId, boolean output, boolean shared, @With BigDecimal worth) {}
