package shop;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;

@ToLevelledString(brief = {"name", "phone"})
record Customer(String name, @Secret String phone) {}
