@NullMarked
package com.smartsupplypro.attachments;

import org.jspecify.annotations.NullMarked;
