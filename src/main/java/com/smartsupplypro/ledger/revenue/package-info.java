/** What linked sales and returns have brought in: the parts of a kit, returns that name their sale, and reversals. */
@NullMarked
package com.smartsupplypro.ledger.revenue;

import org.jspecify.annotations.NullMarked;
