@NullMarked
package com.smartsupplypro.making.builds;

import org.jspecify.annotations.NullMarked;
