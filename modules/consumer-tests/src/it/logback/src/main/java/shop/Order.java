package shop;

import dev.levelled.ToLevelledString;

@ToLevelledString(brief = "id", medium = "customer")
record Order(long id, String customer, String note) {}
