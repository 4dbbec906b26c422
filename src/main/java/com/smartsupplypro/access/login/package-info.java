/** The ways in (password, cookie, token, single sign-on), and who may call which route. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.access.login;
