package com.smartsupplypro.access;

public record Profile(String email, String fullName, Role role) {}
