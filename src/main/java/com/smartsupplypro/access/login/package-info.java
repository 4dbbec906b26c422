/** The ways in (password, cookie, token, single sign-on), and who may call which route. */
@NullMarked
package com.smartsupplypro.access.login;

import org.jspecify.annotations.NullMarked;
