@NullMarked
package com.smartsupplypro.making.needs;

import org.jspecify.annotations.NullMarked;
