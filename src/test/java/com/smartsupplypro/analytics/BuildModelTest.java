package com.smartsupplypro.analytics;

import java.util.List;
import java.util.Random;

/** The same comparison where articles are made from each other. */
class BuildModelTest extends ReportModelTest {
    @Override
    RandomBusiness business(Random random) {
        return new RandomWorkshop(random, mvc, this::storedRows);
    }

    @Override
    List<String> expectedSteps() {
        return List.of("build", "backdated build", "backdated build refused", "resized build", "merge", "in", "out");
    }
}
