package com.smartsupplypro.scanning;

import java.util.List;

record Label(OwnCode code, String title, List<String> details) {}
